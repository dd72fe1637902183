/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { TextEncoder } from 'node:util';
import { render } from '@testing-library/react';
import { startTransition } from 'react';
import { Provider } from 'react-redux';
import { RoutingProvider, useMatches } from 'redux-named-routes/react';
import { createApp, silence } from '../../../support/app.js';
import { flush, forbidConsole } from '../../support/render.js';
import { createAdmin, createRoutes, defineAll, split, toUi } from './support.js';

forbidConsole();

const Titles = () => <nav>{useMatches().map(({ title }) => title)}</nav>;

/** The modules of one process, which all of its routings share. */
function loadModules({ isLate } = {}) {
  const routes = createRoutes();
  const admin = createAdmin(routes);
  admin.hooks.title = ({ name }) => `${name}!`;
  const { section, ...code } = split(admin);
  let views = isLate ? undefined : defineAll(routes, section);

  function start({ isUser, preloadedState }) {
    const onError = jest.fn();
    const app = createApp({ routes, at: '/admin/audit', start: false, onError, preloadedState });
    if (isUser) app.dispatch({ type: 'login' });
    app.start();
    views ??= defineAll(routes, section);
    const ui = (
      <Provider store={app.store} serverState={preloadedState}>
        <RoutingProvider routing={app.routing}>
          <Titles />
          {toUi(views)}
        </RoutingProvider>
      </Provider>
    );
    return Object.assign(app, { ui, onError });
  }
  return { ...code, admin, start };
}

async function respond(app) {
  await app.routing.settled();
  globalThis.TextEncoder = TextEncoder;
  // React 18 warns of layout effects, as it finds a document here that no server has.
  const logged = jest.mocked(console.error).getMockImplementation();
  silence('error');
  const container = document.createElement('div');
  container.innerHTML = jest.requireActual('react-dom/server').renderToString(app.ui);
  jest.mocked(console.error).mockImplementation(logged);
  const preloadedState = JSON.parse(JSON.stringify(app.store.getState()));
  return { status: app.routing.getHttpStatus().status, container, preloadedState };
}

const summarize = ({ status, container }) => `${status} ${container.textContent}`;

test('every request meets the section’s guard, be its module loading or loaded', async () => {
  const server = loadModules();
  const users = [true, false];
  const first = users.map((isUser) => server.start({ isUser }));
  await server.arrive();
  const later = users.map((isUser) => server.start({ isUser }));

  const responses = await Promise.all([...first, ...later].map(respond));
  const [shown, refused] = ['200 admin!admin[audit]', '302 login'];
  expect(responses.map(summarize)).toEqual([shown, refused, shown, refused]);
  expect([server.imports.length, server.admin.setup.mock.calls.length]).toEqual([1, 4]);
});

test('after a failed import the response has the fallback, and the next request imports again', async () => {
  const server = loadModules();
  const failed = server.start({ isUser: true });
  await server.fail();
  const next = server.start({ isUser: true });
  await server.arrive();

  expect((await Promise.all([failed, next].map(respond))).map(summarize)).toEqual([
    '200 wait',
    '200 admin!admin[audit]',
  ]);
  expect([failed, next].map(({ onError }) => onError.mock.calls.length)).toEqual([1, 0]);
});

test('each request that waits for an import hears of its failure', async () => {
  const server = loadModules();
  const requests = [server.start({}), server.start({})];
  await server.fail();
  await server.fail();
  expect(requests.map(({ onError }) => onError.mock.calls.length)).toEqual([1, 1]);
});

test.each([
  ['before', false, 0],
  // The start has dropped the server's data by then, as no loader was known for it.
  ['after', true, 1],
])('views defined %s the start hydrate with no fallback', async (_, isLate, loads) => {
  const server = loadModules();
  const request = server.start({ isUser: true });
  await server.arrive();
  const { container, preloadedState } = await respond(request);
  const served = container.querySelector('a');

  const browser = loadModules({ isLate });
  const { ui } = browser.start({ preloadedState });
  const hydrate = () => void render(ui, { container, hydrate: true });
  // Outside a transition, React 18 finds a mismatch in the siblings of a component that waits.
  await flush(() => (REACT_MAJOR === 18 ? startTransition(hydrate) : hydrate()));
  expect(container.textContent).toBe('admin!admin[audit]');
  await browser.arrive();

  expect(container.textContent).toBe('admin!admin[audit]');
  expect(container.querySelector('a')).toBe(served);
  const { guard, load, onEnter } = browser.admin.hooks;
  expect([guard, load, onEnter].map((it) => it.mock.calls.length)).toEqual([1, loads, 1]);
  expect(browser.admin.Shell).toHaveBeenCalled();
});
