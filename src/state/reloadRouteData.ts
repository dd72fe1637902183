import { createAction, type ActionCreatorWithoutPayload } from '@reduxjs/toolkit';
import { findInfo } from '../routes/routeInfo.js';
import type { RouteNode } from '../routes/types.js';

const TYPE = '@@router/request/reload';

export type ReloadAction = {
  type: typeof TYPE;
  payload: undefined;
  /** Present if only one node and those below it are reloaded. */
  meta?: { route: string };
};

interface ReloadActionCreator extends ActionCreatorWithoutPayload<typeof TYPE> {
  /** An event is ignored, so that the creator can be a handler. */
  (route: RouteNode | { currentTarget: unknown } | undefined): ReloadAction;
  (noArgument: void): ReloadAction;
}

/** Drops what is kept for a route or group, by default for all, and reloads what is showing of it. */
export const reloadRouteData = /* @__PURE__ */ createAction(TYPE, (node?: unknown) => {
  const route = findInfo(node)?.name;
  return { payload: undefined, ...(route && { meta: { route } }) };
}) as ReloadActionCreator;
