// Requests: the middleware consumes them, and no reducer sees them.
import { createAction, type Action } from '@reduxjs/toolkit';
import { CALL_HISTORY_METHOD } from './actions.js';
import type {
  PathAction,
  PathActionCreator,
  QueryActionCreator,
  QueryRequest,
} from './requestTypes.js';
import { toPathRequest } from './toPathRequest.js';
import { toQueryRequest } from './toQueryRequest.js';

const REQUEST_PREFIX = '@@router/request/';

export function createPathAction<Type extends string>(type: Type): PathActionCreator<Type> {
  const creator: object = createAction(type, (...args: Parameters<typeof toPathRequest>) => ({
    payload: toPathRequest(...args),
  }));
  return creator as PathActionCreator<Type>;
}

/** Goes to a route, a pattern, a name or a path, in a new history entry. */
export const pushPath = /* @__PURE__ */ createPathAction('@@router/request/pushPath');

/** As `pushPath`, in place of the current history entry. */
export const replacePath = /* @__PURE__ */ createPathAction('@@router/request/replacePath');

/** Merges keys into the latest URL's query. Given a route first, it does nothing off that route. */
export const updateQuery = /* @__PURE__ */ createAction(
  '@@router/request/updateQuery',
  (...args: unknown[]) => ({ payload: toQueryRequest(args) }),
) as QueryActionCreator;

export const go = /* @__PURE__ */ createAction<number, '@@router/request/go'>(
  '@@router/request/go',
);

export const goBack = /* @__PURE__ */ createAction('@@router/request/goBack');

export const goForward = /* @__PURE__ */ createAction('@@router/request/goForward');

/** Lets the navigation that a blocker holds go on. */
export const proceedNavigation = /* @__PURE__ */ createAction('@@router/request/proceed');

/** Drops the pending navigation, whether it is blocked or loading. */
export const cancelNavigation = /* @__PURE__ */ createAction('@@router/request/cancel');

export const GO_BACK_TO = '@@router/request/goBackTo';

export const REDIRECT_DOCUMENT = '@@router/request/redirectDocument';

/** A request that names a page of the app. */
export type PageRequest =
  | { type: typeof updateQuery.type; payload: QueryRequest }
  | PathAction<typeof pushPath.type | typeof replacePath.type | typeof GO_BACK_TO>;

export function isPageRequest(action: Action): action is PageRequest {
  const { type } = action;
  return (
    type === pushPath.type ||
    type === replacePath.type ||
    type === updateQuery.type ||
    type === GO_BACK_TO
  );
}

export function isDocumentRequest(action: Action): action is Action & { payload: string } {
  return action.type === REDIRECT_DOCUMENT;
}

/** Whether it is a redirect when a hook makes it. */
export function isDestination(action: Action): boolean {
  return isPageRequest(action) || isDocumentRequest(action);
}

/** One of our requests, or a `push`, `replace` or `go` of the older libraries. */
export function isNavigationAction(value: unknown): value is Action {
  return isRequest(value) || (value as Action | undefined)?.type === CALL_HISTORY_METHOD;
}

export function isRequest(action: unknown): action is Action<`${typeof REQUEST_PREFIX}${string}`> {
  return (action as Action | undefined)?.type?.startsWith?.(REQUEST_PREFIX) === true;
}
