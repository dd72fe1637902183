/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { lazy, memo, useState } from 'react';
import { defineRoutes, replacePath, route } from 'redux-named-routes';
import { defineViews, keepAlive, layout, Outlet, RouteViews } from 'redux-named-routes/react';
import { deferred, errorOf, silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, says } from '../support/render.js';

forbidConsole();

const routes = defineRoutes({
  home: '/',
  account: { login: '/login', signup: '/signup' },
  users: { index: '/users', show: '/users/:id' },
  admin: route('/admin', {}, { logs: 'logs' }),
  docs: route('/docs', {}, { intro: 'intro' }),
  help: route('/help', {}, { faq: 'faq' }),
  old: route('/old', { redirectTo: 'home' }),
});

const wraps = (name) => () => (
  <>
    {name}[<Outlet />]
  </>
);

const tree = {
  home: memo(says('home')),
  account: layout(wraps('card'), { login: says('login'), signup: says('signup') }),
  users: layout(wraps('users'), { index: says('list'), show: ({ params }) => `user ${params.id}` }),
  admin: { logs: says('logs') },
  docs: layout(wraps('docs'), { intro: says('intro') }),
  help: { index: says('help'), faq: says('faq') },
  old: null,
};

function show(views, options) {
  const ui = <RouteViews views={defineViews(routes, views)} notFound={says('404')} fallback="…" />;
  return renderApp(ui, { routes, ...options });
}

test.each([
  ['a page', '/', 'home'],
  ['an index', '/users', 'users[list]'],
  ['a page with its params', '/users/7', 'users[user 7]'],
  ['a layout with no path of its own', '/signup', 'card[signup]'],
  ['a prefix with no layout', '/admin/logs', 'logs'],
  ['not-found at such a prefix', '/admin', '404'],
  ['a layout at its own URL', '/docs', 'docs[]'],
  ['the page at a parent’s own URL', '/help', 'help'],
  ['its child, without it', '/help/faq', 'faq'],
  ['the target of a redirect', '/old', 'home'],
  ['not-found', '/nowhere', '404'],
])('shows %s', (_, at, text) => {
  expect(show(tree, { at, strict: true }).text()).toBe(text);
});

test('puts every page, and not-found, in a layout of the whole registry', async () => {
  const app = show(layout(wraps('app'), tree), { at: '/users' });
  expect(app.text()).toBe('app[users[list]]');
  await app.go('/nowhere');
  expect(app.text()).toBe('app[404]');
});

test('keeps a layout’s state while its children change, and drops it on leaving', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return (
      <button onClick={() => setCount(count + 1)}>
        {count} <Outlet />
      </button>
    );
  }
  const users = layout(Counter, { index: says('list'), show: says('user') });
  const app = show({ ...tree, users }, { at: '/users' });
  fireEvent.click(screen.getByRole('button'));
  await app.go('/users/1');
  expect(app.text()).toBe('1 user');
  await app.go('/');
  await app.go('/users');
  expect(app.text()).toBe('0 list');
});

test('shows the fallback inside the layout while a lazy view loads', async () => {
  const code = deferred();
  const users = layout(wraps('users'), { index: says('list'), show: lazy(() => code.promise) });
  const app = show({ ...tree, users }, { at: '/users' });
  await app.go('/users/1');
  expect(app.text()).toBe('users[…]');
  await flush(() => code.resolve({ default: ({ params }) => `user ${params.id}` }));
  expect(app.text()).toBe('users[user 1]');
});

test('shows the fallback, and never the page, until a first guard has answered', async () => {
  const verdict = deferred();
  const logs = jest.fn(says('logs'));
  const prepare = ({ routing }) => routing.on(routes.admin, { guard: () => verdict.promise });
  const app = show({ ...tree, admin: { logs } }, { at: '/admin/logs', prepare });
  expect(app.text()).toBe('…');
  await flush(() => verdict.resolve(replacePath(routes.account.login)));
  expect(app.text()).toBe('card[login]');
  expect(logs).not.toHaveBeenCalled();
});

test('shows the fallback while a logout has the page checked again, and not-found if refused', async () => {
  const verdict = deferred();
  const guard = jest.fn(() => verdict.promise).mockReturnValueOnce(true);
  const prepare = ({ routing }) => routing.on(routes.admin, { guard });
  const app = show(tree, { at: '/admin/logs', prepare });
  await app.send({ type: 'logout' });
  expect(app.text()).toBe('…');
  await flush(() => verdict.resolve(false));
  expect(app.text()).toBe('404');
});

test('follows time travel', async () => {
  const app = show(tree, { devTools: true });
  await app.go('/users/1');
  await app.go('/login');
  await flush(() => app.store.liftedStore.dispatch({ type: 'JUMP_TO_STATE', index: 2 }));
  expect([app.text(), app.address()]).toEqual(['users[user 1]', '/users/1']);
});

test('shows routes that were added later, inside the layouts that cover them', async () => {
  const first = defineViews(routes, tree);
  const app = renderApp(<RouteViews views={first} notFound={says('404')} />, {
    routes,
    at: '/docs/api',
  });
  expect(app.text()).toBe('404');
  const added = routes.docs.concatRoutes({ api: 'api' });
  await flush(() => app.routing.addRoutes(added));
  app.view.rerender(<RouteViews views={[defineViews(added, { api: says('api') }), first]} />);
  expect(app.text()).toBe('docs[api]');
});

test.each([
  [{ home: undefined }, /a component for route "home"/],
  [{ home: <p /> }, /a component for route "home"/],
  [{ users: { index: says('') } }, /a component for route "users.show"/],
  [{ users: says('') }, /children's views for route "users"/],
  [{ users: layout(undefined, tree.users) }, /a component for route "users"/],
  [{ admin: layout(keepAlive(Outlet), { logs: null }) }, /a component for route "admin"/],
  [{ hom: says('') }, /key of a child .* "hom"/],
  [{ account: { index: says(''), login: null, signup: null } }, /key of a child .* "index"/],
])('defineViews refuses a tree that doesn’t mirror the routes, case %#', (change, message) => {
  const error = errorOf(() => defineViews(routes, { ...tree, ...change }));
  expect([error.code, error.message]).toEqual(['UNKNOWN_ROUTE', expect.stringMatching(message)]);
});

test('says so when an Outlet is outside the views, or the views are a bare tree', () => {
  silence('error');
  expect(errorOf(() => renderApp(<Outlet />)).message).toMatch(/<RouteViews>/);
  expect(errorOf(() => renderApp(<RouteViews views={tree} />)).message).toMatch(/defineViews/);
});
