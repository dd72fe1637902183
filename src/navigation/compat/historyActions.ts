// The `push`, `replace` and `go` actions of redux-first-history and connected-react-router.
import type { To } from 'history';
import type { Action } from 'redux';
import { fail } from '../../routes/RoutingError.js';
import { CALL_HISTORY_METHOD } from '../../state/actions.js';
import { go, pushPath, replacePath } from '../../state/requestActions.js';
import { toReferenceText } from '../history/basename.js';

interface HistoryCall extends Action {
  payload?: { method?: string; args?: unknown[] };
}

export function createHistoryAction(method: string, args: unknown[]): HistoryCall {
  return { type: CALL_HISTORY_METHOD, payload: { method, args } };
}

/** Our request for the same move. */
export function toRequest({ type, payload }: HistoryCall): Action & { payload: unknown } {
  const { method, args } = payload ?? {};
  const [first, second] = args ?? [];
  if (method === 'go') return go(first as number);
  if (method === 'back' || method === 'goBack') return go(-1);
  if (method === 'forward' || method === 'goForward') return go(1);
  if ((method !== 'push' && method !== 'replace') || first == null) {
    const fix = 'Use its action creator';
    return fail(
      'INVALID_PARAM',
      `a method of the history and its arguments in ${type}`,
      method,
      fix,
    );
  }
  // history 4, and so connected-react-router, keeps the state in the location.
  const state = second === undefined ? (first as { state?: unknown }).state : second;
  const creator = method === 'push' ? pushPath : replacePath;
  return { type: creator.type, payload: { path: toReferenceText(first as To), state } };
}
