/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server.node';
import { defineLoader, reloadRouteData } from 'redux-named-routes';
import { RouteAnnouncer, useMatches } from 'redux-named-routes/react';
import { createApp, silence } from '../../support/app.js';
import { flush, forbidConsole, Providers, renderApp, routes } from '../support/render.js';

forbidConsole();

const Crumbs = () => (
  <nav>
    {useMatches()
      .flatMap(({ title }) => title ?? [])
      .join(' > ')}
  </nav>
);
const title = (user) => user.name;

async function show(...registrations) {
  const ui = (
    <>
      <Crumbs />
      <RouteAnnouncer formatTitle={(text) => `${text} | App`} />
    </>
  );
  const prepare = ({ routing }) => registrations.forEach((args) => routing.on(...args));
  const app = renderApp(ui, { prepare });
  await flush();
  await app.go('/users/1');
  return app;
}

const readCrumbs = () => screen.getByRole('navigation').textContent;
const readAll = () => [readCrumbs(), document.title, screen.getByRole('status').textContent];
const loadAda = async () => ({ name: 'Ada' });

test.each([
  ['on', [routes.users.show, { load: loadAda, title }]],
  ['defineLoader', [defineLoader(routes.users.show, loadAda, { title })]],
])('a title given to %s reaches the crumbs, the document and the announcement', async (_, args) => {
  await show(args);
  expect(readAll()).toEqual(['Users > Ada', 'Ada | App', 'Ada | App']);
});

test('a title belongs to its own node, and the innermost wins', async () => {
  await show([routes.users, { load: () => ({ name: 'Team' }), title }]);
  expect(readAll()).toEqual(['Team > User', 'User | App', 'User | App']);
});

test('fresh data changes the title, and isn’t announced', async () => {
  const load = jest.fn(loadAda);
  const app = await show([routes.users.show, { load, title }]);
  load.mockResolvedValue({ name: 'Grace' });
  await flush(() => app.dispatch(reloadRouteData()));
  expect(readAll()).toEqual(['Users > Grace', 'Grace | App', 'Ada | App']);
});

test.each([
  ['the loader fails', { load: () => Promise.reject({ status: 404 }), title }],
  ['title gives no text', { load: () => ({ name: '' }), title }],
  ['title gives an element', { load: () => ({}), title: () => <b /> }],
])('meta.title stands when %s', async (_, hooks) => {
  await show([routes.users.show, hooks]);
  expect(readCrumbs()).toBe('Users > User');
});

test('a title that throws is logged, and costs only itself', async () => {
  const logged = silence('error');
  await show([routes.users.show, { load: () => null, title }]);
  expect(readCrumbs()).toBe('Users > User');
  expect(logged).toHaveBeenCalledWith(expect.any(TypeError));
});

test('a title stays text, in a browser and on a server', async () => {
  const name = '</title><img src=x>';
  const hooks = { load: () => ({ name }), title };
  await show([routes.users.show, hooks]);
  expect(readAll()).toEqual([`Users > ${name}`, `${name} | App`, `${name} | App`]);
  expect(document.querySelector('img')).toBeNull();

  const app = createApp({ routes, at: '/users/1', start: false });
  app.routing.on(routes.users.show, hooks);
  app.start();
  const Title = () => <title>{useMatches().at(-1).title}</title>;
  // react-redux 8 finds a document here that no server has, and React 18 warns of its layout effect.
  if (REACT_MAJOR === 18) silence('error');
  const html = renderToString(
    <Providers app={app}>
      <Title />
    </Providers>,
  );
  expect(html).toBe('<title>&lt;/title&gt;&lt;img src=x&gt;</title>');
});

test.each([
  [{ title }, /"title" does nothing without "load"/],
  [{ load: loadAda, title: 'Ada' }, /Put fixed text in meta\.title/],
])('a title that can’t work is warned of: %#', (hooks, message) => {
  const warn = silence('warn');
  createApp({ routes }).routing.on(routes.users.show, hooks);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
});
