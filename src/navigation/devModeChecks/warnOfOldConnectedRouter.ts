import { LOCATION_CHANGE } from '../../state/actions.js';

/**
 * Warns of connected-react-router's own `ConnectedRouter`, which alone sends this action. Returns
 * whether it did.
 */
export function warnOfOldConnectedRouter(action: unknown): boolean {
  const { type, payload } = Object(action) as { type?: unknown; payload?: unknown };
  const keys = Object(payload) as object;
  if (type !== LOCATION_CHANGE || !('isFirstRendering' in keys) || 'params' in keys) return false;
  console.warn(
    "connected-react-router's ConnectedRouter is rendered over this routing's slice, so every move " +
      'is dispatched twice, and some never end. A dependency such as react-admin 3 may render it. ' +
      "Alias 'connected-react-router' to 'redux-named-routes/connected-react-router' in your bundler, " +
      'and use its connectRouter, routerMiddleware and getRouting in place of createRouting.',
  );
  return true;
}
