import type { RoutingStore } from '../../navigation/types.js';
import type { Bridge } from '../bridge/createBridge.js';

export function warnOfSecondStore(bridge: Bridge, store: RoutingStore): void {
  if (!bridge.isShared() || !bridge.isTaken(store)) return;
  console.warn(
    "Another store is using this history's routing, so its routes, guards and loaders don't " +
      "hold under this ConnectedRouter. Unmount that store's ConnectedRouter, or call the " +
      'function that routing.start gave for it.',
  );
}
