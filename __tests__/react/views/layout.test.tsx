/** @jest-environment jsdom */
import { act } from '@testing-library/react';
import { lazy } from 'react';
import { renderToString } from 'react-dom/server.node';
import { defineRoutes, notFound, reloadRouteData, route } from 'redux-named-routes';
import { defineViews, layout, Outlet, RouteViews } from 'redux-named-routes/react';
import { createApp, deferred, errorOf, silence, tick } from '../../support/app.js';
import { flush, Providers, renderApp, says } from '../support/render.js';

beforeEach(() => silence('error'));

const routes = defineRoutes({
  home: '/',
  users: {
    rest: '/users/*',
    user: route('/users/:id', {}, { posts: 'posts' }),
  },
});

const around = (name) => () => (
  <>
    {name}[<Outlet />]
  </>
);
const throws = (error) => () => {
  throw error;
};
const standIns = (owner) => ({
  notFound: ({ params }) => `${owner}'s 404 ${params.id}`,
  error: ({ error }) => `${owner}'s ${error.message}`,
  fallback: `${owner}'s wait`,
});

function createUi({
  Posts = says('posts'),
  User = around('user'),
  props = standIns('app'),
  ...own
}) {
  const user = layout(User, { posts: Posts }, own.user);
  const users = layout(around('users'), { rest: null, user }, own.users);
  const views = defineViews(
    routes,
    layout(around('shell'), { home: throws(Error('fault')), users }, own.shell),
  );
  return <RouteViews views={views} {...props} />;
}

async function show({ on, at = '/users/1/posts', ...options }) {
  const prepare = ({ routing }) => on && routing.on(...on);
  const app = renderApp(createUi(options), { routes, at, prepare });
  await act(() => app.routing.settled());
  return app;
}

const both = { users: standIns('users'), user: standIns('user') };
const failing = (node, error) => ({ on: [node, { load: () => tick().then(throws(error)) }] });
const { user } = routes.users;
const Stuck = lazy(() => deferred().promise);

test.each([
  ['a loader fails', failing(user.posts, Error('fault')), "user[user's fault]"],
  ['a loader finds nothing', failing(user.posts, notFound()), "user[user's 404 1]"],
  ['a view throws', { Posts: throws(Error('fault')) }, "user[user's fault]"],
  ['a view suspends', { Posts: Stuck }, "user[user's wait]"],
  ['a route has no view', { at: '/users/1/2/3' }, "users's 404 undefined"],
  ['a layout’s loader fails', failing(user, Error('fault')), "users's fault"],
  ['a layout’s loader finds nothing', failing(user, notFound()), "users's 404 1"],
  ['a layout throws', { User: throws(Error('fault')) }, "users's fault"],
  ['a layout suspends', { User: Stuck }, "users's wait"],
])('when %s, the nearest layout above it decides what shows', async (_, options, text) => {
  const app = await show({ ...both, ...options });
  expect(app.text()).toBe(`shell[users[${text}]]`);
});

test('each option that a layout leaves out comes from further up', async () => {
  const own = { user: { error: undefined, fallback: null }, users: { error: both.users.error } };
  const textWith = async (Posts) => (await show({ ...own, Posts })).text();
  expect(await textWith(throws(Error('fault')))).toBe("shell[users[user[users's fault]]]");
  expect(await textWith(throws(notFound()))).toBe("shell[users[user[app's 404 1]]]");
  expect(await textWith(Stuck)).toBe('shell[users[user[]]]');
});

test('a page outside the layout has none of them', async () => {
  const app = await show(both);
  await app.go('/');
  expect(app.text()).toBe("shell[app's fault]");
});

test('RouteViews needs none of its own', async () => {
  const app = await show({ ...both, props: {}, Posts: throws(Error('fault')) });
  expect(app.text()).toBe("shell[users[user[user's fault]]]");
});

test('a URL that no route matches is in the outermost layout alone', async () => {
  const app = await show({ ...both, shell: standIns('shell'), at: '/nowhere' });
  expect(app.text()).toBe("shell[shell's 404 undefined]");
});

test('an error view that throws gives way to the next one up', async () => {
  const own = { ...both, user: { error: throws(Error('worse')) } };
  const app = await show({ ...own, Posts: throws(Error('fault')) });
  expect(app.text()).toBe("shell[users[users's worse]]");
});

test('the page takes the error view’s place when a reload succeeds', async () => {
  const load = jest.fn().mockRejectedValueOnce(Error('fault')).mockResolvedValue(1);
  const app = await show({ ...both, on: [user.posts, { load }] });
  await flush(() => app.dispatch(reloadRouteData()));
  expect(app.text()).toBe('shell[users[user[posts]]]');
});

test('a server renders them', () => {
  const app = createApp({ routes, at: '/users/1/posts', start: false });
  app.routing.on(user.posts, { load: throws(notFound()) });
  app.start();
  const html = renderToString(<Providers app={app}>{createUi(both)}</Providers>);
  expect(html.replace(/<!--.*?-->/g, '')).toBe('shell[users[user[user&#x27;s 404 1]]]');
});

test.each([
  [Outlet, /Expected options for layout, but got a Function/],
  [{ notfound: Outlet }, /the name of a layout's option, but got "notfound"/],
  [{ error: <p /> }, /a component as a layout's error/],
  [{ fallback: Outlet }, /an element as a layout's fallback.*fallback: <Skeleton \/>/],
])('a mistake in the options is refused at once: %#', (options, message) => {
  expect(errorOf(() => layout(Outlet, {}, options)).message).toMatch(message);
});
