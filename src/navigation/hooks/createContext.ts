import type { RouteMatch } from '../../state/types.js';
import type { HookContext, HookStore } from './types.js';

export function createContext(
  { dispatch, getState }: HookStore,
  to: RouteMatch,
  from: RouteMatch | null,
): HookContext {
  const { params, query } = to;
  return { to, from, params, query, dispatch: dispatch as HookContext['dispatch'], getState };
}
