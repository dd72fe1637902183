/** @jest-environment jsdom */
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { useSelector } from 'react-redux';
import { Link, Route, Switch } from 'react-router-dom';
import { combineReducers } from 'redux-4';
import { goBack, queryLoader, reloadRouteData, replacePath } from 'redux-named-routes';
import { forbidConsole } from '../react-router/support/reactRouter';
import { deferred } from '../support/app';
import { createApp, routes } from './support/createApp';
import { renderApp, settle } from './support/render';

forbidConsole();

function User({ select = ({ router }) => router.data.user }) {
  return (
    <>
      {useSelector(select) ?? 'nothing'}
      {useSelector(({ router }) => router.isRefreshing) && ', refreshing'}
      <input />
    </>
  );
}

async function renderPages(setUp, { select, ...options } = {}) {
  const app = createApp({ start: false, ...options });
  setUp(app);
  app.start();
  const page = await renderApp(
    app,
    <>
      <Link id="user" to="/users/7" />
      <Switch>
        <Route path="/users/:id" render={() => <User select={select} />} />
        <Route render={({ location }) => location.pathname} />
      </Switch>
    </>,
  );
  const send = (action) => (app.dispatch(action), settle());
  return { ...app, ...page, send };
}

/** Shows the user "first". The loader's next call waits for `answer` or `fail`. */
async function renderUser(hooks, options) {
  const next = deferred();
  const load = jest.fn(() => next.promise).mockResolvedValueOnce('first');
  const setUp = ({ routing }) => routing.on(routes.user, { load, ...hooks });
  const app = await renderPages(setUp, options);
  await app.click('#user');
  const answer = (value) => (next.resolve(value), settle());
  const fail = (error) => (next.reject(error), settle());
  return { ...app, load, answer, fail };
}

async function revisit(app) {
  await app.send(goBack());
  expect(app.text()).toBe('/');
  await app.click('#user');
  return app;
}

test('a fresh result is used again', async () => {
  const app = await revisit(await renderUser({ cache: { staleTime: 60_000 } }));
  expect([app.text(), app.load.mock.calls.length]).toEqual(['first', 1]);
});

test('a stale result shows at once, and is refreshed in place', async () => {
  const app = await revisit(await renderUser({}, { cache: true }));
  const input = app.find('input');
  expect(app.text()).toBe('first, refreshing');
  await app.answer('second');
  expect(app.text()).toBe('second');
  expect(app.find('input')).toBe(input);
});

test('a refresh may redirect', async () => {
  const app = await revisit(await renderUser({ cache: true }));
  await app.answer(replacePath('/login'));
  expect([app.text(), app.address()]).toEqual(['/login', '/login']);
});

test('reloadRouteData for a node reruns its loader and no other', async () => {
  const app = await renderUser();
  await app.send(reloadRouteData(routes.admin));
  expect(app.load).toHaveBeenCalledTimes(1);
  await app.send(reloadRouteData(routes.user));
  await app.answer('second');
  expect(app.text()).toBe('second');
});

test('reloadOn loads again in place', async () => {
  const app = await renderUser({ reloadOn: ({ type }) => type === 'saved' });
  await app.send({ type: 'saved' });
  await app.answer('second');
  expect(app.text()).toBe('second');
});

test('a reload that fails keeps the view, and onError hears of it once', async () => {
  const onError = jest.fn();
  const app = await renderUser({}, { onError });
  const input = app.find('input');
  const error = Object.assign(new Error('No answer'), { status: 503 });
  await app.send(reloadRouteData());
  await app.fail(error);
  expect([app.text(), app.state().error.status]).toEqual(['first', 503]);
  expect(app.find('input')).toBe(input);
  expect(onError.mock.calls).toEqual([[error, { path: '/users/7', name: 'user' }]]);
});

test('a link uses what routing.preload has loaded', async () => {
  const load = jest.fn(async () => 'first');
  const app = await renderPages(({ routing }) => routing.on(routes.user, { load }));
  await app.routing.preload(routes.user, '7');
  expect([app.text(), load.mock.calls.length]).toEqual(['/', 1]);
  await app.click('#user');
  expect([app.text(), load.mock.calls.length]).toEqual(['first', 1]);
});

test('queryLoader waits for its query, and subscribes while the page shows', async () => {
  const user = deferred();
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    keepUnusedDataFor: 0,
    endpoints: (build) => ({ user: build.query({ queryFn: () => user.promise }) }),
  });
  const thunk = (store) => (next) => (action) =>
    typeof action === 'function' ? action(store.dispatch, store.getState) : next(action);
  const app = await renderPages(
    ({ store, routing }) => {
      store.replaceReducer(combineReducers({ router: routing.reducer, api: api.reducer }));
      routing.on(queryLoader(routes.user, api.endpoints.user, ({ params }) => params.id));
    },
    {
      middleware: [thunk, api.middleware],
      select: (state) => api.endpoints.user.select('7')(state).data,
    },
  );
  const readQueries = () => Object.keys(app.store.getState().api.queries);
  await app.click('#user');
  expect(app.text()).toBe('/');
  user.resolve({ data: 'Ada' });
  await app.routing.settled();
  await settle();
  expect([app.text(), readQueries()]).toEqual(['Ada', ['user("7")']]);
  await app.send(goBack());
  await settle();
  expect([app.text(), readQueries()]).toEqual(['/', []]);
});
