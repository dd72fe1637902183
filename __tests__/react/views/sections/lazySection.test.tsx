/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { combineSlices, configureStore, createSlice } from '@reduxjs/toolkit';
import { fireEvent, render, screen } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import { useState } from 'react';
import { useSelector } from 'react-redux';
import {
  createRouting,
  goBack,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
} from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  lazySection,
  lazyView,
  Outlet,
} from 'redux-named-routes/react';
import { createApp, deferred, errorOf, silence } from '../../../support/app.js';
import { flush, forbidConsole, Providers, renderApp, says } from '../../support/render.js';
import { createAdmin, createRoutes, defineAll, showAdmin, split, toUi } from './support.js';

forbidConsole();

const countCalls = (...mocks) => mocks.map((it) => it.mock.calls.length);
const hover = () => flush(() => fireEvent.mouseEnter(screen.getByRole('link')));

test('the old page stays while the code, the guard and the data come, each once', async () => {
  const [guard, data] = [jest.fn(async () => true), deferred()];
  const app = showAdmin({
    above: (routing, routes) => routing.on(routes.admin, { guard }),
    edit: ({ hooks }) => hooks.load.mockReturnValue(data.promise),
  });
  expect(app.imports).toEqual([]);
  await app.go('/admin/audit');
  await app.arrive();
  expect([app.text(), app.state().pending.path]).toEqual(['home', '/admin/audit']);
  await flush(() => data.resolve({ name: 'admin' }));

  const { setup, hooks } = app.admin;
  expect([app.text(), app.commits()]).toEqual(['admin[audit]', ['/', '/admin/audit']]);
  expect(countCalls(guard, hooks.guard, hooks.load, hooks.onEnter)).toEqual([1, 1, 1, 1]);
  expect(setup.mock.calls[0][0]).toBe(app.routing);

  await app.go('/');
  await app.go('/admin/billing');
  expect([app.text(), app.imports.length, ...countCalls(setup)]).toEqual(['admin[billing]', 1, 1]);
});

test('guards run from the outside in, with the import at the section’s node', async () => {
  const order = [];
  const note = (name) => ({ guard: () => order.push(name) > 0 });
  const app = showAdmin({
    at: '/admin/audit',
    above(routing, routes) {
      routing.on(routes.admin.audit, note('below'));
      routing.on(routes.admin, note('same node'));
      routing.on(routes, note('root'));
    },
    edit: (admin) => admin.hooks.guard.mockImplementation(note('own').guard),
  });
  expect(order).toEqual(['root', 'same node']);
  await app.arrive();
  expect(order).toEqual(['root', 'same node', 'own', 'below']);
});

describe.each([
  ['a push', {}, (app) => app.go('/admin/audit')],
  ['Back', { at: ['/admin/audit', '/'] }, (app) => app.send(goBack())],
  ['a deep link', { at: '/admin/audit' }, () => flush()],
  [
    'a deep link, with views defined after the start',
    { at: '/admin/audit', isLate: true },
    () => flush(),
  ],
  ['a state that was loaded', {}, loadAdminState],
  ['a push in a transition', { props: { transition: true } }, (app) => app.go('/admin/audit')],
  ['a deep link in strict mode', { at: '/admin/audit', isLate: true, strict: true }, () => flush()],
])('on %s', (_, options, enter) => {
  test('a user sees the section, with its data', async () => {
    const app = showAdmin(options);
    await enter(app);
    await app.arrive();
    const { setup, hooks } = app.admin;
    expect(app.text()).toBe('admin[audit]');
    expect(countCalls(setup, hooks.guard, hooks.load, hooks.onEnter)).toEqual([1, 1, 1, 1]);
  });

  test('the section’s own guard holds', async () => {
    const app = showAdmin({ ...options, isUser: false });
    await enter(app);
    await app.arrive();
    const { Shell, hooks } = app.admin;
    expect([app.text(), app.address()]).toEqual(['login', '/login']);
    expect(countCalls(Shell, hooks.load, hooks.onEnter)).toEqual([0, 0, 0]);
  });

  test('no code is fetched for a user whom a guard above refuses', async () => {
    const guard = async () => false;
    const app = showAdmin({ ...options, above: (it, routes) => it.on(routes.admin, { guard }) });
    await enter(app);
    await flush();
    expect([app.imports, app.state().name]).toEqual([[], expect.not.stringMatching(/admin/)]);
  });

  test('a failed import shows the error view, and reaches onError once', async () => {
    silence('error');
    const app = showAdmin(options);
    await enter(app);
    await app.fail();
    expect([app.text(), app.address(), app.imports.length]).toEqual([
      'No chunk',
      '/admin/audit',
      1,
    ]);
    expect(app.onError.mock.calls).toEqual([
      [new Error('No chunk'), { path: '/admin/audit', name: 'admin.audit' }],
    ]);
  });
});

/** Puts a page of the section in the store, as an imported DevTools log or redux-persist does. */
function loadAdminState(app) {
  const other = createApp({ routes: createRoutes(), at: '/admin/audit' });
  return app.send({ type: 'load', payload: { ...app.store.getState(), routing: other.state() } });
}

test('views that are defined while a guard above is waiting keep a refused page uncommitted', async () => {
  const session = deferred();
  const guard = jest.fn(() => session.promise);
  const above = (routing, routes) => routing.on(routes.admin, { guard });
  const app = showAdmin({ at: '/admin', isLate: true, isUser: false, above });
  await flush(() => session.resolve(true));
  await app.arrive();
  expect([app.commits(), ...countCalls(guard)]).toEqual([['/login'], 1]);
});

test('views that are used although others were defined after them are guarded too', async () => {
  const routes = createRoutes();
  const admin = createAdmin(routes);
  const { section, arrive } = split(admin);
  const views = defineAll(routes, section);
  defineAll(routes, admin.views);
  const app = renderApp(toUi(views), { routes, at: '/admin' });
  await flush();
  await arrive();
  expect([app.text(), ...countCalls(admin.Shell)]).toEqual(['login', 0]);
});

test('a logout while the code loads is seen by a guard above', async () => {
  const guard = async ({ getState }) => !!getState().user || replacePath('/login');
  const app = showAdmin({
    above: (routing, routes) => routing.on(routes.admin, { guard }),
    edit: ({ hooks }) => hooks.guard.mockReturnValue(true),
  });
  await app.go('/admin');
  await app.send({ type: 'logout' });
  await app.arrive();
  expect(app.commits()).not.toContain('/admin');
  expect(countCalls(app.admin.hooks.load, app.admin.Shell)).toEqual([0, 0]);
});

test('a logout while the code loads is seen by its own guard', async () => {
  const app = showAdmin();
  await app.go('/admin');
  await app.send({ type: 'logout' });
  await app.arrive();
  expect([app.text(), ...countCalls(app.admin.Shell)]).toEqual(['login', 0]);
});

test('a blocker holds the way in before any code is fetched', async () => {
  const app = showAdmin();
  app.routing.block(() => true);
  await app.go('/admin');
  expect(app.imports).toEqual([]);
  await app.send(proceedNavigation());
  await app.arrive();
  expect(app.text()).toBe('admin[dashboard]');
});

test('the section’s guard holds for a page behind a mask', async () => {
  const app = showAdmin({ isUser: false });
  await app.go('/admin', undefined, { mask: '/' });
  await app.arrive();
  expect([app.commits(), app.address()]).toEqual([['/', '/login'], '/login']);
});

test('a user who goes elsewhere while the code loads stays there', async () => {
  const app = showAdmin();
  await app.go('/admin');
  await app.go('/login');
  await app.arrive();
  expect([app.text(), ...countCalls(app.admin.setup)]).toEqual(['login', 0]);
  await app.go('/admin');
  expect([app.text(), app.imports.length]).toEqual(['admin[dashboard]', 1]);
});

describe('after a failed import', () => {
  beforeEach(() => silence('error'));

  describe.each([
    ['reloadRouteData', (app) => app.send(reloadRouteData())],
    ['the same link', (app) => app.go('/admin/audit')],
    ['coming back', async (app) => (await app.go('/'), app.send(goBack()))],
  ])('%s', (_, retry) => {
    async function failAndRetry(options) {
      const app = showAdmin(options);
      await app.go('/admin/audit');
      await app.fail();
      await retry(app);
      await app.arrive();
      return app;
    }

    test('imports again', async () => {
      const app = await failAndRetry();
      expect(app.text()).toBe('admin[audit]');
      expect(countCalls(app.admin.hooks.onEnter, app.onError)).toEqual([1, 1]);
    });

    test('meets the section’s guard', async () => {
      const app = await failAndRetry({ isUser: false });
      expect([app.text(), ...countCalls(app.admin.Shell)]).toEqual(['login', 0]);
    });

    test('shows nothing of the section if its guard only refuses', async () => {
      const app = await failAndRetry({ edit: ({ hooks }) => hooks.guard.mockReturnValue(false) });
      await flush();
      expect(countCalls(app.admin.hooks.guard, app.admin.Shell)).toEqual([1, 0]);
    });
  });

  test('no loader in the section has run, but the guards that are known still decide', async () => {
    const [load, guard] = [jest.fn(), jest.fn().mockReturnValueOnce(false).mockReturnValue(true)];
    const app = showAdmin({ above: (it, routes) => it.on(routes.admin.audit, { load, guard }) });
    await app.go('/admin/audit');
    await app.fail();
    expect(app.text()).toBe('home');
    await app.go('/admin/audit');
    await app.fail();
    expect([app.text(), ...countCalls(load, app.onError)]).toEqual(['No chunk', 0, 2]);
  });

  test('onError hears of the page that was asked for last', async () => {
    const app = showAdmin();
    await app.go('/admin');
    await app.go('/admin/audit');
    await app.fail();
    await app.fail();
    expect(app.onError.mock.calls.map(([, page]) => page.path)).toEqual(['/admin/audit']);
  });

  test('a layout around the section shows its own error view', async () => {
    const routes = createRoutes();
    const { section, fail } = split(createAdmin(routes));
    const views = defineAll(routes, layout(Outlet, section, { error: says('try again') }));
    const app = renderApp(toUi(views), { routes, at: '/admin' });
    await fail();
    expect(app.text()).toBe('try again');
  });
});

describe('a preload', () => {
  test('brings the code and the data, so that the click waits only for the guard', async () => {
    const app = showAdmin({ edit: ({ hooks }) => hooks.guard.mockReturnValue(true) });
    await hover();
    await app.arrive();
    expect([app.text(), ...countCalls(app.admin.hooks.load)]).toEqual(['home', 1]);
    fireEvent.click(screen.getByRole('link'));
    expect([app.text(), ...countCalls(app.admin.hooks.load)]).toEqual(['admin[audit]', 1]);
  });

  test('loads no data that the section’s guard refuses, and goes nowhere', async () => {
    const app = showAdmin({ isUser: false });
    await hover();
    await app.arrive();
    const { guard, load } = app.admin.hooks;
    expect([app.text(), ...countCalls(guard, load)]).toEqual(['home', 1, 0]);
  });

  test('fetches no code that a guard above refuses', async () => {
    const app = showAdmin({ above: (it, routes) => it.on(routes.admin, { guard: () => false }) });
    await hover();
    expect(app.imports).toEqual([]);
  });

  test('that sets the section up doesn’t let the click that waits beside it past the guard', async () => {
    const app = showAdmin({ isUser: false });
    await hover();
    await app.go('/admin/audit');
    await app.arrive();
    expect([app.commits(), ...countCalls(app.admin.setup)]).toEqual([['/', '/login'], 1]);
  });

  test('that sets it up doesn’t let a click that is still at a guard above past it', async () => {
    const session = deferred();
    const guard = jest.fn().mockReturnValueOnce(true).mockReturnValue(session.promise);
    const app = showAdmin({ isUser: false, above: (it, routes) => it.on(routes.admin, { guard }) });
    await hover();
    await app.go('/admin/audit');
    await app.arrive();
    await flush(() => session.resolve(true));
    expect(app.commits()).toEqual(['/', '/login']);
  });

  test('that fails reaches onError once, and leaves the page as it is', async () => {
    const app = showAdmin();
    await hover();
    await app.fail();
    expect([app.text(), app.state().error]).toEqual(['home', null]);
    expect(app.onError.mock.calls).toEqual([
      [new Error('No chunk'), { path: '/admin/audit', name: 'admin.audit' }],
    ]);
  });

  test('after a failed import meets the section’s guard, and shows nothing of it', async () => {
    silence('error');
    const app = showAdmin({ isUser: false, at: '/admin/audit' });
    await app.fail();
    await hover();
    await app.arrive();
    const { Shell, hooks } = app.admin;
    expect(countCalls(hooks.guard, hooks.load, hooks.onEnter, Shell)).toEqual([1, 0, 0, 0]);
  });

  test.each(['before', 'after'])('that fails %s the click doesn’t spoil it', async (when) => {
    const app = showAdmin();
    await hover();
    if (when === 'before') await app.fail();
    await app.go('/admin/audit');
    if (when === 'after') await app.fail();
    await app.arrive();
    expect([app.text(), app.imports.length]).toEqual(['admin[audit]', 2]);
  });
});

describe('time travel', () => {
  const jump = (app, index) =>
    flush(() => app.store.liftedStore.dispatch(ActionCreators.jumpToState(index)));
  const readLog = (app) => app.store.liftedStore.getState();

  test('through a section that has loaded runs no hook and adds no action', async () => {
    const app = showAdmin({ devTools: true, at: '/admin/audit', isLate: true });
    await flush();
    await app.arrive();
    await app.go('/');
    const { length } = readLog(app).computedStates;
    const texts = new Set();
    for (let index = 0; index < length; index++) {
      await jump(app, index);
      texts.add(app.text());
    }
    expect([...texts]).toEqual(['wait', 'admin[audit]', 'home']);
    expect(readLog(app).computedStates).toHaveLength(length);
    expect(countCalls(app.admin.hooks.guard)).toEqual([1]);
  });

  test('to a page that the guard went on to refuse doesn’t show it', async () => {
    const app = showAdmin({ devTools: true, at: '/admin/audit', isLate: true, isUser: false });
    await flush();
    await app.arrive();
    const { computedStates } = readLog(app);
    const index = computedStates.findIndex(({ state }) => state.routing.name === 'admin.audit');
    await jump(app, index);
    await jump(app, index);
    expect([app.text(), ...countCalls(app.admin.Shell)]).toEqual(['login', 0]);
  });

  test('in a log from another visit loads the section, whose guard holds from then on', async () => {
    const recorded = showAdmin({ devTools: true, at: '/admin/audit' });
    await recorded.arrive();
    const log = JSON.parse(JSON.stringify(readLog(recorded)));

    const app = showAdmin({ devTools: true });
    await flush(() => app.store.liftedStore.dispatch(ActionCreators.importState(log)));
    expect(app.text()).toBe('wait');
    await app.arrive();
    expect(app.text()).toBe('admin[audit]');
    await app.send({ type: 'logout' });
    expect(app.text()).toBe('login');
  });
});

describe('a section in a section', () => {
  function showNested(outerAnswer, innerAnswer, options) {
    let inner;
    const app = showAdmin({
      at: '/admin/billing/7',
      edit(admin, routes) {
        inner = split({
          views: { index: says('billing'), invoice: ({ params }) => `invoice ${params.id}` },
          setup: (routing) => routing.on(routes.admin.billing, { guard: () => innerAnswer }),
        });
        Object.assign(admin, createAdmin(routes, { billing: inner.section }));
        admin.hooks.guard.mockResolvedValue(outerAnswer);
      },
      ...options,
    });
    return { app, inner };
  }

  describe.each([false, true])('with views that are defined late: %s', (isLate) => {
    test.each([
      [true, 'admin[invoice 7]'],
      [false, '404'],
    ])('has a guard of its own, which answers %s', async (answer, text) => {
      const { app, inner } = showNested(true, answer, { isLate });
      await flush();
      await app.arrive();
      await inner.arrive();
      expect([app.text(), ...countCalls(app.admin.hooks.guard)]).toEqual([text, 1]);
    });

    test('isn’t fetched for a user whom the outer one refuses', async () => {
      const { app, inner } = showNested(false, true, { isLate });
      await flush();
      await app.arrive();
      expect([app.text(), inner.imports]).toEqual(['404', []]);
    });
  });

  test('isn’t fetched for another page, and fails into the outer one’s error view', async () => {
    silence('error');
    const { app, inner } = showNested(true, true, { at: '/admin' });
    await app.arrive();
    expect([app.text(), inner.imports]).toEqual(['admin[dashboard]', []]);
    await app.go('/admin/billing');
    await inner.fail();
    expect(app.text()).toBe('admin[admin error]');
  });
});

test('an inner section is guarded when the same sections are defined again', async () => {
  let inner;
  const routes = createRoutes();
  const admin = createAdmin(routes, {
    billing: (inner = split({
      views: { index: says('billing'), invoice: null },
      setup: (routing) => routing.on(routes.admin.billing, { guard: () => false }),
    })).section,
  });
  admin.hooks.guard.mockReturnValue(true);
  const outer = split(admin);
  const app = renderApp(toUi(defineAll(routes, outer.section)), { routes, at: '/admin' });
  await outer.arrive();
  await app.go('/');
  app.view.rerender(toUi(defineAll(routes, outer.section)));
  await app.go('/admin/billing');
  await inner.arrive();
  expect(app.commits()).toEqual(['/admin', '/']);
});

describe('a section that holds every route', () => {
  function showWhole(at, guard) {
    const routes = createRoutes();
    const { section, ...code } = split({
      views: { home: says('home'), login: null, admin: createAdmin(routes).views },
      setup: (routing) => routing.on(routes, { guard }),
    });
    const Frame = () => ['frame:', <Outlet key="outlet" />];
    const ui = toUi(defineViews(routes, layout(Frame, section)));
    return Object.assign(renderApp(ui, { routes, at }), code);
  }

  test('shows the not-found view for an unknown URL, and loads for the next page', async () => {
    const app = showWhole('/nope', () => true);
    await flush();
    expect([app.text(), app.imports]).toEqual(['frame:404', []]);
    await app.go('/');
    await app.arrive();
    expect(app.text()).toBe('frame:home');
  });

  test('shows it too for a deep link that its guard refuses', async () => {
    const app = showWhole('/', () => false);
    await app.arrive();
    expect(app.text()).toBe('frame:404');
  });
});

describe('the section’s views', () => {
  const withViews = (own) => ({
    edit: (admin, routes) => Object.assign(admin, createAdmin(routes, own)),
  });

  test('may be lazy, and then load beside its data', async () => {
    const code = deferred();
    const app = showAdmin(withViews({ audit: lazyView(() => code.promise) }));
    await app.go('/admin/audit');
    await app.arrive();
    expect([app.text(), ...countCalls(app.admin.hooks.load)]).toEqual(['home', 1]);
    await flush(() => code.resolve({ default: says('lazy audit') }));
    expect(app.text()).toBe('admin[lazy audit]');
  });

  test('may be kept alive while the user is in the section', async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }
    const app = showAdmin({ at: '/admin/audit', ...withViews({ audit: keepAlive(Counter) }) });
    await app.arrive();
    fireEvent.click(screen.getByRole('button'));
    await app.go('/admin');
    await app.go('/admin/audit');
    expect(app.text()).toBe('admin[1]');
  });

  test('show their own error view for a page, and the app’s for their layout', async () => {
    silence('error');
    const load = () => Promise.reject(new Error('No data'));
    const app = showAdmin({
      at: '/admin/audit',
      above: (routing, routes) => routing.on(routes.admin.audit, { load }),
    });
    await app.arrive();
    expect(app.text()).toBe('admin[admin error]');
    await app.go('/');
    app.admin.hooks.load.mockImplementation(load);
    await app.go('/admin');
    expect(app.text()).toBe('No data');
  });

  test('may be one page, with no setup', async () => {
    const routes = createRoutes();
    const { section, arrive } = split({ views: says('lazy home') });
    const app = renderApp(toUi(defineViews(routes.home, section)), { routes });
    await arrive();
    expect(app.text()).toBe('lazy home');
  });
});

describe('setup', () => {
  test('injects a reducer whose state its guard, its loader and its views can read', async () => {
    const routes = createRoutes();
    const routing = createRouting({ routes, history: createMemoryHistory() });
    const reducer = combineSlices({ routing: routing.reducer });
    const store = configureStore({ reducer, middleware: () => [routing.middleware] });
    const slice = createSlice({ name: 'audit', initialState: { rows: 3 }, reducers: {} });
    const { section, arrive } = split({
      views: createAdmin(routes, { audit: () => useSelector((it) => it.audit.rows) }).views,
      setup() {
        reducer.inject(slice);
        routing.on(routes.admin, {
          guard: ({ getState }) => getState().audit.rows > 0,
          load: ({ getState }) => ({ name: `${getState().audit.rows} rows` }),
        });
      },
    });
    const ui = toUi(defineAll(routes, section));
    routing.start(store);
    const { container } = render(<Providers app={{ store, routing }}>{ui}</Providers>);
    await flush(() => store.dispatch(pushPath(routes.admin.audit)));
    await arrive();
    expect(container.textContent).toBe('3 rows[3]');
  });

  test('that is async is waited for, so that its guard holds', async () => {
    const ready = deferred();
    const app = showAdmin({
      isUser: false,
      edit: ({ setup, hooks }, routes) =>
        setup.mockImplementation((it) => ready.promise.then(() => it.on(routes.admin, hooks))),
    });
    await app.go('/admin');
    await app.arrive();
    await flush(ready.resolve);
    expect([app.commits(), ...countCalls(app.admin.setup)]).toEqual([['/', '/login'], 1]);
  });

  test('that is async and fails leaves no second loader for the next attempt', async () => {
    silence('error');
    const app = showAdmin({
      edit: ({ setup, hooks }, routes) =>
        setup.mockImplementationOnce(async (routing) => {
          routing.on(routes.admin, hooks);
          await Promise.reject(new Error('Typo'));
        }),
    });
    await app.go('/admin');
    await app.arrive();
    await app.send(reloadRouteData());
    expect([app.text(), ...countCalls(app.admin.hooks.guard)]).toEqual(['admin[dashboard]', 1]);
  });

  test('that throws is a failure, and leaves no hook behind for the next attempt', async () => {
    silence('error');
    const app = showAdmin({
      edit: ({ setup, hooks }, routes) =>
        setup.mockImplementationOnce((routing) => {
          routing.on(routes.admin, hooks);
          throw new Error('Typo');
        }),
    });
    await app.go('/admin');
    await app.arrive();
    expect([app.text(), ...countCalls(app.onError)]).toEqual(['Typo', 1]);
    await app.send(reloadRouteData());
    expect([app.text(), ...countCalls(app.admin.hooks.load)]).toEqual(['admin[dashboard]', 1]);
  });

  describe('that two sections share', () => {
    function showTwins(wait) {
      const routes = createRoutes();
      const hooks = { guard: jest.fn(() => true), onEnter: jest.fn() };
      const add = (routing) => routing.on(routes.login, hooks);
      const setup = jest.fn((routing) => (wait ? wait.then(() => add(routing)) : add(routing)));
      const section = lazySection(async () => ({ views: says('twin'), setup }));
      const tree = { home: section, login: section, admin: createAdmin(routes).views };
      const app = renderApp(toUi(defineViews(routes, tree)), { routes });
      return Object.assign(app, { countAll: () => countCalls(setup, hooks.guard, hooks.onEnter) });
    }

    test('runs once', async () => {
      const app = showTwins();
      await flush();
      await app.go('/login');
      expect([app.text(), ...app.countAll()]).toEqual(['twin', 1, 1, 1]);
    });

    test('is waited for by both', async () => {
      const ready = deferred();
      const app = showTwins(ready.promise);
      await flush();
      await app.go('/login');
      expect(app.commits()).toEqual([]);
      await flush(ready.resolve);
      const [setups, guards, enters] = app.countAll();
      expect([app.commits(), setups, guards > 0, enters]).toEqual([['/login'], 1, true, 1]);
    });
  });

  test('that is async and fails for a preload and a click reaches onError once', async () => {
    silence('error');
    const ready = deferred();
    const app = showAdmin({ edit: ({ setup }) => setup.mockReturnValue(ready.promise) });
    await hover();
    await app.go('/admin/audit');
    await app.arrive();
    await flush(() => ready.reject(new Error('Typo')));
    expect([app.text(), ...countCalls(app.admin.setup, app.onError)]).toEqual(['Typo', 1, 1]);
  });

  test('isn’t run again when a hot reload defines the views again', async () => {
    const app = showAdmin({ at: '/admin' });
    await app.arrive();
    const again = lazySection(async () => app.admin);
    await flush(() => app.view.rerender(toUi(defineAll(app.routes, again))));
    expect([app.text(), ...countCalls(app.admin.setup)]).toEqual(['admin[dashboard]', 1]);
  });

  test('of a module that a hot reload has edited takes the place of the old one', async () => {
    const app = showAdmin({ at: '/admin' });
    await app.arrive();
    const edited = createAdmin(app.routes);
    edited.hooks.load.mockResolvedValue({ name: 'edited' });
    await flush(() =>
      app.view.rerender(
        toUi(
          defineAll(
            app.routes,
            lazySection(async () => edited),
          ),
        ),
      ),
    );
    expect(app.text()).toBe('edited[dashboard]');
    app.admin.hooks.guard.mockClear();
    await app.go('/admin/audit');
    expect(countCalls(app.admin.hooks.guard)).toEqual([0]);
  });
});

describe('a mistake', () => {
  test.each([
    [{ views: undefined }, /views from lazySection's import, but got undefined\. Export them as/],
    [{ views: { index: Outlet } }, /a component for route "admin.audit", but got undefined/],
    [{ views: lazySection(async () => {}) }, /one section for each route or group/],
    [{ setup: {} }, /a function as a section's setup/],
  ])('in the module is shown and reported with its fix: %#', async (fields, message) => {
    silence('error');
    const app = showAdmin({ at: '/admin', edit: (admin) => Object.assign(admin, fields) });
    await app.arrive();
    expect(app.text()).toMatch(message);
    expect(app.onError.mock.calls.map(([error]) => error.name)).toEqual(['RoutingError']);
  });

  test('in the argument is refused at once', () => {
    expect(errorOf(() => lazySection(Promise.resolve())).message).toMatch(
      /Write lazySection\(\(\)/,
    );
  });
});
