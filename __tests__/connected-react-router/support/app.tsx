import { instrument } from '@redux-devtools/instrument';
import { createMemoryHistory } from 'history-4';
import { Provider } from 'react-redux';
import { useLocation } from 'react-router-dom';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux-4';
import { defineRoutes, route } from 'redux-named-routes';
import * as entry from 'redux-named-routes/connected-react-router';
import { render } from '../../react-router-5/support/render';

export const routes = defineRoutes({
  login: '/login',
  admin: '/admin',
  form: '/form',
  user: '/users/:id',
  member: route('/member/:id', { redirectTo: 'user' }),
});

const thunk = (api) => (next) => (action) =>
  typeof action === 'function' ? action(api.dispatch, api.getState) : next(action);

/** A store as connected-react-router's README sets it up. `LOGOUT` clears the root state. */
export function createApp({
  at = '/',
  history = createMemoryHistory({ initialEntries: [at] }),
  middleware = [],
  reducers = {},
  devTools = false,
  preloaded = undefined,
} = {}) {
  const actions = [];
  const pages = [];
  const record = () => (next) => (action) => (actions.push(action), next(action));
  const reducer = combineReducers({ router: entry.connectRouter(history), ...reducers });
  const store = createStore(
    (state, action) => reducer(action.type === 'LOGOUT' ? undefined : state, action),
    preloaded,
    compose(
      applyMiddleware(thunk, entry.routerMiddleware(history), record, ...middleware),
      ...(devTools ? [instrument()] : []),
    ),
  );

  function Page() {
    const { pathname } = useLocation();
    if (pages.at(-1) !== pathname) pages.push(pathname);
    return pathname;
  }

  const element = (children?, { key, ...props } = {}) => (
    <Provider store={store}>
      <entry.ConnectedRouter key={key} history={history} {...props}>
        <Page />
        {children}
      </entry.ConnectedRouter>
    </Provider>
  );
  return {
    history,
    store,
    actions,
    /** Each pathname that was rendered, in order. */
    pages,
    element,
    dispatch: store.dispatch,
    mount: (children?, props?) => render(element(children, props)),
    state: () => store.getState().router,
    entries: () => history.entries.map(({ pathname }) => pathname),
    changes: () =>
      actions
        .filter(({ type }) => type === entry.LOCATION_CHANGE)
        .map(({ payload }) => `${payload.action} ${payload.location.pathname}`),
    jumpTo: (index) => store.liftedStore.dispatch({ type: 'JUMP_TO_STATE', index }),
  };
}

/** The same app, some way into its move to named routes. */
export function createRoutedApp(options?) {
  const app = createApp(options);
  const routing = entry.getRouting(app.history);
  routing.addRoutes(routes);
  return { ...app, routing };
}

export function defer() {
  const deferred = { resolve: undefined, reject: undefined };
  const promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
  return { ...deferred, promise };
}
