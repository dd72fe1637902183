// The actions that reach reducers. Exported DevTools logs hold them, so their shapes are fixed.
import { createAction } from '@reduxjs/toolkit';
import type { LocationChange, RoutingState } from './types.js';

export const LOCATION_CHANGE = '@@router/LOCATION_CHANGE';
export const UPDATE_PATH = LOCATION_CHANGE;

/** The one action by which a navigation reaches the reducers. */
export const locationChanged = /* @__PURE__ */ createAction<LocationChange, typeof LOCATION_CHANGE>(
  LOCATION_CHANGE,
);

/** Changes the slice without a navigation: `pending`, reloaded `data`, a page that is withdrawn. */
export const statusChanged =
  /* @__PURE__ */ createAction<Partial<RoutingState>>('@@router/STATUS_CHANGE');

/** redux-first-history's and connected-react-router's. */
export const CALL_HISTORY_METHOD = '@@router/CALL_HISTORY_METHOD';

/** redux-persist's. */
export const REHYDRATE = 'persist/REHYDRATE';
