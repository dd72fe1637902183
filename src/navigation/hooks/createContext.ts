import type { Action } from 'redux';
import type { RouteMatch } from '../../state/types.js';
import type { HookContext } from './types.js';

export interface HookStore {
  dispatch(action: Action): unknown;
  getState(): unknown;
}

export function createContext(
  { dispatch, getState }: HookStore,
  to: RouteMatch,
  from: RouteMatch | null,
): HookContext {
  const { params, query } = to;
  return { to, from, params, query, dispatch: dispatch as HookContext['dispatch'], getState };
}
