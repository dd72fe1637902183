import type { History4 } from '../../react-router-5/types.js';
import { fail } from '../../routes/RoutingError.js';
import { createBridge, type Bridge } from './createBridge.js';

const BRIDGE: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/bridge');

/**
 * The one bridge of a history. It hangs on a hidden key of that object, so that a dependency which
 * loads our CommonJS build finds the same one as an app that loads the ES modules.
 */
export function getBridge(history: History4 & { [BRIDGE]?: Bridge }): Bridge {
  if (Object(history) !== history) {
    fail('INVALID_PARAM', 'a history', history, "Pass the app's history object");
  }
  if (!Object.hasOwn(history, BRIDGE)) {
    Object.defineProperty(history, BRIDGE, { value: createBridge(history) });
  }
  return history[BRIDGE]!;
}
