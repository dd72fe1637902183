// An app that was written against the old package's types. Its last lines are new.
import {
  ConnectedRouter,
  connectRouter,
  createMatchSelector,
  getLocation,
  LOCATION_CHANGE,
  onLocationChanged,
  push,
  routerActions,
  routerMiddleware,
  type CallHistoryMethodAction,
  type ConnectedRouterProps,
  type LocationChangeAction,
  type Push,
  type RouterAction,
  type RouterState,
} from 'connected-react-router';
import { createBrowserHistory, createMemoryHistory, type History, type Location } from 'history';
import * as React from 'react';
import { connect, ReactReduxContext, type ReactReduxContextValue } from 'react-redux';
import type { match } from 'react-router';
import { applyMiddleware, combineReducers, createStore, type Reducer } from 'redux';
import { createRoutingSelectors, type RoutingState } from 'redux-named-routes';
import { getRouting, type RouterRootState } from 'redux-named-routes/connected-react-router';

type From = { from: string } | undefined;
interface State {
  router: RouterState<From>;
}

const history = createBrowserHistory<From>();
const reducer: Reducer<State> = combineReducers({ router: connectRouter(history) });
const fixture: RouterState<From> = {
  location: { pathname: '/', search: '', hash: '', state: undefined, query: {} },
  action: 'POP',
};
const store = createStore(reducer, { router: fixture }, applyMiddleware(routerMiddleware(history)));

const location: Location<From> = store.getState().router.location;
export const from: string | undefined = getLocation<State, From>(store.getState()).state?.from;
export const found: match<{ id: string }> | null = createMatchSelector<State, { id: string }>({
  path: '/users/:id',
  exact: true,
})(store.getState());

export const go: Push = routerActions.push;
export const call: CallHistoryMethodAction = store.dispatch(push({ ...location, search: '?a' }));
export const change: LocationChangeAction<From> = onLocationChanged(location, 'PUSH');
export const read = (action: RouterAction): string =>
  action.type === LOCATION_CHANGE ? action.payload.location.pathname : action.payload.method;
// @ts-expect-error A path is text.
push(7);

export function Shell(props: ConnectedRouterProps) {
  const own: History = props.history;
  return <ConnectedRouter {...props} history={own} noInitialPop />;
}
export const shell = <Shell history={createMemoryHistory()}>Page</Shell>;
export const typed = <ConnectedRouter history={history} omitRouter />;

declare const context: React.Context<ReactReduxContextValue>;
export const inOwnContext = <ConnectedRouter history={history} context={context} />;
export const inDefault = <ConnectedRouter history={history} context={ReactReduxContext} />;

export const Home = connect(null, { push })((props: { push: (path: string) => void }) => (
  <button onClick={() => props.push('/')} />
));

export const routes = getRouting(history).addRoutes({ user: '/users/:id' });
const selectors = createRoutingSelectors((state: RouterRootState) => state.router as RoutingState);
export const id: string | undefined = selectors.selectParams(store.getState(), routes.user)?.id;
