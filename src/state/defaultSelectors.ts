import { createRoutingSelectors, selectRouting } from './selectors.js';

export const {
  selectPath,
  selectLocation,
  selectRouteName,
  selectParams,
  selectQuery,
  selectIsActive,
  selectPrevious,
  selectPending,
  selectRouteData,
} = /* @__PURE__ */ createRoutingSelectors(selectRouting);
