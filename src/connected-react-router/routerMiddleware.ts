import type { Middleware } from 'redux';
import type { History4 } from '../react-router-5/types.js';
import { fail } from '../routes/RoutingError.js';
import { CALL_HISTORY_METHOD } from '../state/actions.js';
import { getBridge } from './bridge/getBridge.js';
import { isOldChange } from './bridge/slices.js';
import type { CallHistoryMethodAction } from './types.js';

function callHistory(history: History4, { payload }: CallHistoryMethodAction): void {
  const method: unknown = history?.[payload?.method as keyof History4];
  if (typeof method === 'function') return void method.apply(history, payload.args);
  const fix = 'Use its action creator, and give routerMiddleware the history';
  fail('INVALID_PARAM', `a method of the history in ${CALL_HISTORY_METHOD}`, payload?.method, fix);
}

/** Hands `push` and its kin to the history as they are, and `pushPath` and its kin to the routing. */
export function routerMiddleware<S = unknown>(given: History4<S>): Middleware {
  const history = given as History4;
  return (api) => (next) => {
    // Apps' tests make stores with no history, and those work until something navigates.
    const toRouting = history ? getBridge(history).routing.middleware(api)(next) : next;
    return (action) => {
      const type = (action as { type?: unknown } | undefined)?.type;
      if (type === CALL_HISTORY_METHOD)
        return callHistory(history, action as CallHistoryMethodAction);
      // Here an app may dispatch `onLocationChanged`, which the routing's middleware warns of.
      return isOldChange(action) ? next(action) : toRouting(action);
    };
  };
}
