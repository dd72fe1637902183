// An app that has history 4 installed can't import version 5's factories itself.
export { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history';
export { StoreRouter, type StoreRouterProps } from './StoreRouter.js';
export { toHistory4 } from './toHistory4.js';
export type { GetUserConfirmation, History4, History4Options, Location4 } from './types.js';
