import { fail } from '../../routes/RoutingError.js';
import { Keeper } from './Keeper.js';
import type { KeptView } from './types.js';

interface KeepAliveOptions {
  /** How many instances to keep out of sight, one for each set of params. The default is 1. */
  max?: number | undefined;
}

/** Hides a page when the user leaves it, so that it is as they left it when they come back. */
export function keepAlive<View>(view: View, { max = 1 }: KeepAliveOptions = {}): KeptView<View> {
  if (!(max >= 1)) fail('INVALID_PARAM', 'a max of at least 1 for keepAlive', max, 'Pass one');
  return { '~kept': view, '~keeping': { max, Keeper } };
}
