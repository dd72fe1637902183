export { CALL_HISTORY_METHOD, LOCATION_CHANGE } from '../state/actions.js';
export {
  go,
  goBack,
  goForward,
  onLocationChanged,
  push,
  replace,
  routerActions,
} from './actions.js';
export { ConnectedRouter, type ConnectedRouterProps } from './ConnectedRouter.js';
export { connectRouter } from './connectRouter.js';
export { getRouting } from './getRouting.js';
export { routerMiddleware } from './routerMiddleware.js';
export {
  createMatchSelector,
  getAction,
  getHash,
  getLocation,
  getRouter,
  getSearch,
  type matchSelectorFn,
} from './selectors.js';
export type {
  CallHistoryMethodAction,
  Go,
  GoBack,
  GoForward,
  LocationActionPayload,
  LocationChangeAction,
  LocationChangePayload,
  Push,
  Replace,
  RouterAction,
  RouterActionType,
  RouterLocation,
  RouterRootState,
  RouterState,
} from './types.js';
