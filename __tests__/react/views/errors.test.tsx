/** @jest-environment jsdom */
import { lazy } from 'react';
import { reloadRouteData, updateQuery } from 'redux-named-routes';
import {
  defineViews,
  layout,
  Outlet,
  RouteViews,
  useRouteData,
  useRouteError,
} from 'redux-named-routes/react';
import { silence } from '../../support/app.js';
import { flush, renderApp, routes, says } from '../support/render.js';

beforeEach(() => silence('error'));

const throws = (message) => () => {
  throw new Error(message);
};
const ErrorView = ({ error }) => `${error.message} ${useRouteError() === error}`;
const Users = () => (
  <>
    users[
    <Outlet />]
  </>
);

function show({ Layout = Users, Page = says('user'), on = [], props = { error: ErrorView } }) {
  const views = defineViews(routes, {
    home: says('home'),
    login: null,
    usersOld: null,
    users: layout(Layout, { index: says('list'), show: Page, post: null }),
  });
  return renderApp(<RouteViews views={views} notFound={says('404')} {...props} />, {
    at: '/users/1',
    prepare: ({ routing }) => on.length && routing.on(...on),
  });
}

test('a page’s failed loader shows the error view in the layout, until the next navigation', async () => {
  const Page = jest.fn(says('user'));
  const load = ({ params }) => params.id === 2 || throws('No user')();
  const app = show({ Page, on: [routes.users.show, { load }] });
  expect(app.text()).toBe('users[No user true]');
  expect(Page).not.toHaveBeenCalled();
  await app.go('/users/2');
  expect(app.text()).toBe('users[user]');
});

test('a layout’s failed loader replaces the layout, which has no data to render', () => {
  const Layout = jest.fn(Users);
  const app = show({ Layout, on: [routes.users, { load: throws('No team') }] });
  expect(app.text()).toBe('No team true');
  expect(Layout).not.toHaveBeenCalled();
});

test('a first guard that throws shows the error view, not not-found', () => {
  expect(show({ on: [routes.users, { guard: throws('No session') }] }).text()).toBe(
    'No session true',
  );
});

test.each([
  ['another page', (app) => app.go('/users'), 'users[list]'],
  ['other params', (app) => app.go('/users/2'), 'users[user]'],
  ['another query', (app) => app.send(updateQuery({ x: 1 })), 'users[user]'],
])('a render error clears with %s', async (_, navigate, text) => {
  const Page = jest.fn(throws('Broken'));
  const app = show({ Page });
  expect(app.text()).toBe('users[Broken true]');
  Page.mockImplementation(says('user'));
  await navigate(app);
  expect(app.text()).toBe(text);
});

test('a render error on a later navigation is caught too', async () => {
  const app = show({ Page: ({ params }) => (params.id === 1 ? 'user' : throws('Broken')()) });
  await app.go('/users/2');
  expect(app.text()).toBe('users[Broken true]');
});

test('a render error clears with fresh data', async () => {
  const answers = [null, { name: 'Ada' }];
  const Page = () => useRouteData(routes.users.show).name;
  const app = show({ Page, on: [routes.users.show, { load: () => answers.shift() }] });
  expect(app.text()).toMatch(/null.* true/);
  await app.send(reloadRouteData());
  expect(app.text()).toBe('users[Ada]');
});

test('a layout that throws is replaced whole', async () => {
  const app = show({ Layout: throws('Broken') });
  expect(app.text()).toBe('Broken true');
  await app.go('/');
  expect(app.text()).toBe('home');
});

test('a lazy view that fails to load shows the error view', async () => {
  const app = show({ Page: lazy(() => Promise.reject(new Error('No chunk'))) });
  await flush();
  expect(app.text()).toBe('users[No chunk true]');
});

describe('with no error view', () => {
  test('a page shows its loader’s error itself', () => {
    const Page = () => useRouteError().message;
    const app = show({ Page, on: [routes.users.show, { load: throws('No user') }], props: {} });
    expect(app.text()).toBe('users[No user]');
  });

  test('a render error goes on to the app', () => {
    expect(() => show({ Page: throws('Broken'), props: {} })).toThrow('Broken');
  });
});
