/** @jest-environment jsdom */
import { act } from '@testing-library/react';
import { notFound } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  Outlet,
  RouteViews,
  useRouteData,
  useRouteError,
} from 'redux-named-routes/react';
import { silence, tick } from '../../support/app.js';
import { renderApp, routes, says } from '../support/render.js';

beforeEach(() => silence('error'));

const throws = (error) => () => {
  throw error;
};
const missing = throws(notFound('No such user'));
const around = (name) => () => (
  <>
    {name}[<Outlet />]
  </>
);
const NotFound = ({ params }) => `404 ${params.id} ${useRouteError()?.message}`;
const ErrorView = ({ error }) => `error ${error.status}`;

async function show({
  Page = says('user'),
  Users = around('users'),
  on,
  at = '/users/1',
  ...props
}) {
  const users = layout(Users, { index: says('list'), show: Page, post: null });
  const tree = { home: says('home'), login: null, usersOld: null, users };
  const views = defineViews(routes, layout(around('shell'), tree));
  const ui = <RouteViews views={views} notFound={NotFound} error={ErrorView} {...props} />;
  const app = renderApp(ui, { at, prepare: ({ routing }) => on && routing.on(...on) });
  await act(() => app.routing.settled());
  return app;
}

test('a page’s loader puts not-found inside the layouts, until a record is found', async () => {
  const load = async ({ params }) => params.id === 2 || missing();
  const app = await show({ on: [routes.users.show, { load }] });
  expect(app.text()).toBe('shell[users[404 1 No such user]]');
  await app.go('/users/2');
  expect(app.text()).toBe('shell[users[user]]');
  await app.go('/users/3');
  expect(app.text()).toBe('shell[users[404 3 No such user]]');
});

test('a layout’s loader puts it in place of that layout', async () => {
  const app = await show({ on: [routes.users, { load: missing }] });
  expect(app.text()).toBe('shell[404 1 No such user]');
});

test.each([
  [404, 'shell[users[404 1 Request failed with status 404]]'],
  [500, 'shell[users[error 500]]'],
])('anything thrown with the status %i is told by it', async (status, text) => {
  const app = await show({ on: [routes.users.show, { load: throws({ status }) }] });
  expect(app.text()).toBe(text);
});

test.each([
  ['a loader', { on: [routes.users.show, { load: missing }] }],
  ['a view', { Page: missing }],
])('from %s, it needs only one of the two views', async (_, options) => {
  const withoutError = await show({ ...options, error: undefined });
  expect(withoutError.text()).toBe('shell[users[404 1 No such user]]');
  const withoutNotFound = await show({ ...options, notFound: undefined });
  expect(withoutNotFound.text()).toBe('shell[users[error 404]]');
});

test('a view that throws it is shown again for other params', async () => {
  const app = await show({ Page: ({ params }) => (params.id === 2 ? 'user' : missing()) });
  expect(app.text()).toBe('shell[users[404 1 No such user]]');
  await app.go('/users/2');
  expect(app.text()).toBe('shell[users[user]]');
});

test.each([
  ['at once', missing],
  ['later', () => tick().then(missing)],
])('a first guard that throws it %s shows no layout that it protects', async (_, guard) => {
  const app = await show({ on: [routes.users, { guard }] });
  expect(app.text()).toBe('shell[404 undefined No such user]');
});

test.each([
  ['page', routes.users.show, (View) => ({ Page: keepAlive(View) })],
  ['layout', routes.users, (View) => ({ Page: keepAlive(says('user')), Users: View })],
])('a kept %s whose loader failed isn’t rendered once it is hidden', async (_, node, place) => {
  const View = jest.fn(() => useRouteData(node).name);
  const app = await show({ ...place(View), on: [node, { load: missing }], error: undefined });
  await app.go('/');
  expect([app.text(), View.mock.calls.length]).toEqual(['shell[home]', 0]);
});
