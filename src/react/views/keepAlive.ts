import { fail } from '../../routes/RoutingError.js';
import { KeepAliveOutlet } from './KeepAliveOutlet.js';

/** Not exported, so that the declaration file of a module that exports one spells it out. */
type KeptView<View> = { readonly '~kept': View; readonly '~keepAlive': object };

interface KeepAliveOptions {
  /** How many hidden instances to keep, one for each set of params. The default is 1. */
  max?: number | undefined;
}

/** Hides a page when the user leaves it, so that it is as they left it when they come back. */
export function keepAlive<View>(view: View, { max = 1 }: KeepAliveOptions = {}): KeptView<View> {
  if (!(max >= 1)) {
    const fix = 'Pass the number of hidden pages to keep, or leave max out';
    fail('INVALID_PARAM', "keepAlive's max to be 1 or more", max, fix);
  }
  return { '~kept': view, '~keepAlive': { max, Outlet: KeepAliveOutlet } };
}
