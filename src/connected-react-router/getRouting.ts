import type { Routing } from '../navigation/types.js';
import type { History4 } from '../react-router-5/types.js';
import { getBridge } from './bridge/getBridge.js';

/** The routing behind this history's reducer, middleware and `ConnectedRouter`. */
export function getRouting<S = unknown>(history: History4<S>): Routing {
  return getBridge(history as History4).share();
}
