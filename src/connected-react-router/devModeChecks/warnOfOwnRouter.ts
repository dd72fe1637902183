import type { Bridge } from '../bridge/createBridge.js';

/** Warns, once for each history, of a `Router` that guards can't keep from following it. */
export function warnOfOwnRouter(bridge: Bridge & { hasWarned?: boolean }): void {
  if (!bridge.isShared() || bridge.hasWarned) return;
  bridge.hasWarned = true;
  console.warn(
    'With omitRouter, guards hold only for routes inside a ConnectedRouter that is itself inside ' +
      "React Router 5's Router. Any other Router renders a page before its guards have answered. " +
      'Remove omitRouter and that Router, or move the Router above ConnectedRouter.',
  );
}
