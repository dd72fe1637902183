import { configureStore, type AnyAction, type ThunkDispatch } from '@reduxjs/toolkit';
import * as history4 from 'history';
import * as React from 'react';
import { matchPath, Prompt, Router, type RouteComponentProps } from 'react-router';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import * as lib from 'redux-named-routes';
import { createHashHistory, StoreRouter, toHistory4 } from 'redux-named-routes/react-router-5';

export const routes = lib.defineRoutes({
  user: lib.route('/users/:id', { params: { id: lib.param.int() } }),
});
export const routing = lib.createRouting({ routes, history: createHashHistory() });

const plain = createStore(
  combineReducers({ routing: routing.reducer }),
  applyMiddleware(routing.middleware),
);
const store = configureStore({
  reducer: { routing: routing.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});
routing.start(plain);
routing.start(store);
plain.dispatch(lib.pushPath(routes.user, 7));
store.dispatch(lib.goBack());
// On this TypeScript, the store of Toolkit 1.6 takes no thunk at all.
declare const dispatchThunk: ThunkDispatch<unknown, unknown, AnyAction>;
void dispatchThunk(lib.navigate(routes.user, 7)).then(({ path }) => path.length);
routing.on(routes.user, {
  load: ({ dispatch, params }) => dispatch(async () => params.id.toFixed()),
});

// A type that Redux 4 or Toolkit 1.6 lacks would be `any`, and let these through.
// @ts-expect-error The param is a number.
store.dispatch(lib.pushPath(routes.user, 'Ada'));
// @ts-expect-error The slice has no such key.
void plain.getState().routing.pathname;
// @ts-expect-error The payload has no such key.
void ((action: { type: string }) => lib.locationChanged.match(action) && action.payload.pathname);
// @ts-expect-error This is no action.
routing.on(routes.user, { load: ({ dispatch }) => dispatch(7) });

export const history: history4.History = toHistory4(routing);
export const typed: history4.History<{ from: string }> = toHistory4<{ from: string }>(routing);
export const props: Pick<RouteComponentProps, 'history' | 'location'> = {
  history: toHistory4(routing),
  location: toHistory4(routing).location,
};
toHistory4(routing).push(history4.createLocation('/users/7'));
toHistory4(routing).listen((location: history4.Location, action: history4.Action) =>
  matchPath(location.pathname, action),
);
// @ts-expect-error The state has another shape.
toHistory4<{ from: string }>(routing).push('/', { from: 7 });

declare const confirmInDialog: history4.BrowserHistoryBuildOptions['getUserConfirmation'];
export const elements = [
  <StoreRouter routing={routing} fallback={<p />} getUserConfirmation={confirmInDialog}>
    <Prompt message="Leave?" />
  </StoreRouter>,
  <Router history={toHistory4(routing)} />,
];
export const made = toHistory4(routing);
