import { checkStandIns } from './devModeChecks/checkStandIns.js';
import type { StandIns } from './types.js';

/** Not exported, so that the declaration file of a module that exports a layout spells it out. */
type Layout<View, Children> = {
  readonly '~layout': View;
  readonly '~children': Children;
  readonly '~standIns'?: object | undefined;
};

/**
 * A view around the views of a node's children. It renders them with `<Outlet />`, where its own
 * `notFound`, `error` and `fallback` show too.
 */
export function layout<View, Children>(
  view: View,
  children: Children,
  standIns?: StandIns,
): Layout<View, Children> {
  if (process.env.NODE_ENV !== 'production') checkStandIns(standIns);
  return { '~layout': view, '~children': children, '~standIns': standIns };
}
