/** @jest-environment jsdom */
import { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history-4';
import { Prompt, Router } from 'react-router-dom';
import {
  cancelNavigation,
  createRoutingSelectors,
  goBack,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { getRouting, push, replace } from 'redux-named-routes/connected-react-router';
import { render, settle } from '../react-router-5/support/render';
import { errorOf } from '../support/app';
import { createApp, createRoutedApp, defer, routes } from './support/app';

function inWindow(create) {
  window.history.pushState(null, '', '/');
  return create();
}

describe.each([
  ['memory', () => createMemoryHistory()],
  ['browser', () => inWindow(createBrowserHistory)],
  ['hash', () => inWindow(createHashHistory)],
])('over a %s history', (_, createHistory) => {
  async function start(hooks = {}) {
    const history = createHistory();
    await settle();
    const app = createRoutedApp({ history });
    app.routing.on(routes.admin, hooks);
    const view = await app.mount();
    async function expectAt(pathname) {
      await settle();
      const found = [view.text(), app.state().location.pathname, history.location.pathname];
      expect(found).toEqual([pathname, pathname, pathname]);
    }
    return { ...app, view, expectAt };
  }

  test('pushPath and updateQuery move it, and the slice has both shapes', async () => {
    const app = await start();
    app.dispatch(pushPath(routes.user, 'a b'));
    app.dispatch(updateQuery({ q: 'x y' }));
    await settle();
    const { selectParams, selectQuery } = createRoutingSelectors((state) => state.router);
    expect(selectParams(app.store.getState(), routes.user)).toEqual({ id: 'a b' });
    expect(selectQuery(app.store.getState(), routes.user)).toEqual({ q: 'x y' });
    expect(app.state().location.query.q).toBe(app.history.location.search.slice(3));
    expect(app.changes()).toHaveLength(3);
  });

  test('a percent sign in a param stays escaped in the address, although history 4 decodes it', async () => {
    const app = await start();
    app.dispatch(pushPath(routes.user, '100%'));
    await settle();
    expect(app.state().params).toEqual({ id: '100%' });
    const address = app.history.entries ? app.history.location.pathname : window.location.href;
    expect(address).toMatch(/\/users\/100%25$/);
  });

  test.each([
    ['a guard', () => false],
    ['an async guard', async () => false],
  ])("%s holds for the app's own push, which is undone", async (_, guard) => {
    const app = await start({ guard });
    app.history.push('/form');
    await app.expectAt('/form');
    app.history.push('/admin');
    await app.expectAt('/form');
    app.history.replace('/admin');
    await app.expectAt('/form');
    expect(app.changes()).toEqual(['POP /', 'PUSH /form']);
    app.history.goBack();
    await app.expectAt('/');
    expect(app.pages).toEqual(['/', '/form', '/']);
  });

  test('a push right after a refused one wins', async () => {
    const app = await start({ guard: () => false });
    app.history.push('/admin');
    app.history.push('/form');
    await app.expectAt('/form');
  });

  test('a request right after a refused push waits for the way back', async () => {
    const app = await start({ guard: () => false });
    app.history.push('/admin');
    app.dispatch(pushPath(routes.form));
    await app.expectAt('/form');
    app.dispatch(goBack());
    app.dispatch(pushPath(routes.login));
    await app.expectAt('/login');
    expect(app.changes()).toEqual(['POP /', 'PUSH /form', 'POP /', 'PUSH /login']);
  });

  test.each([
    ['replacePath', () => replacePath(routes.login)],
    ['the old push', () => push('/login')],
    ['the old replace, later', async () => replace('/login')],
  ])('a guard redirects with %s, and no entry is left behind', async (_, guard) => {
    const app = await start({ guard });
    app.dispatch(push('/admin'));
    await app.expectAt('/login');
    app.history.goBack();
    await app.expectAt('/');
    expect(app.pages).toEqual(['/', '/login', '/']);
  });

  test('a refused Back keeps both entries', async () => {
    let isAllowed = true;
    const app = await start({ guard: () => isAllowed });
    app.history.push('/admin');
    await app.expectAt('/admin');
    app.history.push('/form');
    await app.expectAt('/form');
    isAllowed = false;
    app.history.goBack();
    await settle();
    await app.expectAt('/form');
    isAllowed = true;
    app.history.goBack();
    await app.expectAt('/admin');
  });

  test("a blocker holds the app's own push until the user answers", async () => {
    const app = await start();
    app.routing.block(() => true);
    app.history.push('/form');
    await app.expectAt('/');
    expect(app.state().pending).toMatchObject({ path: '/form', status: 'blocked' });
    app.dispatch(cancelNavigation());
    app.history.push('/users/1');
    await app.expectAt('/');
    app.dispatch(proceedNavigation());
    await app.expectAt('/users/1');
    expect(app.pages).toEqual(['/', '/users/1']);
  });

  test('the old page stays while a loader runs', async () => {
    const answer = defer();
    const app = await start({ load: () => answer.promise });
    app.history.push('/admin');
    await settle();
    expect([app.view.text(), app.state().pending.name]).toEqual(['/', 'admin']);
    answer.resolve('report');
    await app.expectAt('/admin');
    expect(app.state().data).toEqual({ admin: 'report' });
  });

  test.each([
    ['another push', (history) => history.push('/form'), '/form'],
    ['Back', (history) => history.goBack(), '/'],
  ])('%s wins over a slow loader', async (_, move, pathname) => {
    const answer = defer();
    const app = await start({ load: () => answer.promise });
    app.history.push('/admin');
    await settle();
    move(app.history);
    await app.expectAt(pathname);
    answer.resolve('late');
    await app.expectAt(pathname);
    expect(app.state()).toMatchObject({ pending: null, data: {} });
    expect(app.pages).not.toContain('/admin');
  });

  test('a guard that rejects refuses its page, and is reported', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    const app = await start({ guard: () => Promise.reject(new Error('Offline')) });
    app.history.push('/admin');
    await settle();
    await app.expectAt('/');
    expect([app.pages, error.mock.calls]).toEqual([['/'], [[new Error('Offline')]]]);
  });

  test("a route's redirect holds", async () => {
    const app = await start();
    app.history.push('/member/7');
    await app.expectAt('/users/7');
    expect(app.pages).toEqual(['/', '/users/7']);
  });
});

test("a loader's error reaches the slice with its page, and a reload mends it", async () => {
  const app = createRoutedApp();
  const load = jest.fn(async () => 'report');
  load.mockRejectedValueOnce({ status: 503, message: 'Down' });
  app.routing.on(routes.admin, { load });
  const view = await app.mount();
  app.dispatch(push('/admin'));
  await settle();
  expect([view.text(), app.state().error.status]).toEqual(['/admin', 503]);
  app.dispatch(reloadRouteData());
  expect(await app.routing.settled()).toMatchObject({ error: null, data: { admin: 'report' } });
});

test.each([
  [true, ['/admin'], true],
  [replacePath(routes.login), ['/login'], false],
])(
  "nothing renders until the first page's guard has answered",
  async (verdict, pages, isFirstRendering) => {
    const app = createRoutedApp({ at: '/admin' });
    const answer = defer();
    app.routing.on(routes.admin, { guard: () => answer.promise });
    await app.mount();
    expect([app.pages, app.state().location.pathname]).toEqual([[], '/admin']);
    answer.resolve(verdict);
    await settle();
    expect(app.pages).toEqual(pages);
    expect(app.actions.at(-1).payload.isFirstRendering).toBe(isFirstRendering);
    expect(app.state()).not.toHaveProperty('isUnchecked');
  },
);

test('a first page that is refused never renders, and the next one does', async () => {
  const app = createRoutedApp({ at: '/admin' });
  app.routing.on(routes.admin, { guard: () => false });
  await app.mount();
  app.history.push('/form');
  await settle();
  expect(app.pages).toEqual(['/form']);
});

test('routes and a guard that are added after the mount apply to the page that is showing', async () => {
  const app = createApp({ at: '/admin' });
  const view = await app.mount(<input />);
  const input = view.find('input');
  const routing = getRouting(app.history);
  routing.addRoutes(routes);
  expect(app.state().name).toBe('admin');
  routing.on(routes.admin, { guard: () => replacePath(routes.login) });
  await settle();
  expect([view.text(), app.entries(), input.isConnected]).toEqual(['/login', ['/login'], true]);
});

test('a logout asks the guards again', async () => {
  const user = (state = null, action) => (action.type === 'LOGIN' ? 'ada' : state);
  const app = createRoutedApp({ reducers: { user } });
  app.routing.on(routes.admin, { guard: ({ getState }) => !!getState().user || replace('/login') });
  const view = await app.mount(<input />);
  const input = view.find('input');
  app.dispatch({ type: 'LOGIN' });
  app.history.push('/admin');
  await settle();
  app.dispatch({ type: 'LOGOUT' });
  await settle();
  expect([app.pages, app.entries()]).toEqual([
    ['/', '/admin', '/login'],
    ['/', '/login'],
  ]);
  expect(input.isConnected).toBe(true);
});

test('after a logout, nothing renders until an async guard has answered', async () => {
  const app = createRoutedApp({ at: '/admin' });
  const answer = defer();
  const guard = jest.fn(() => answer.promise).mockReturnValueOnce(true);
  app.routing.on(routes.admin, { guard });
  const view = await app.mount();
  app.dispatch({ type: 'LOGOUT' });
  await settle();
  expect(view.text()).toBe('');
  answer.resolve(replacePath(routes.login));
  await settle();
  expect([app.pages, app.entries()]).toEqual([['/admin', '/login'], ['/login']]);
});

test('a ConnectedRouter that gets a new key goes on showing each page', async () => {
  const app = createRoutedApp();
  app.routing.on(routes.admin, { guard: () => false });
  const view = await app.mount();
  await view.update(app.element(null, { key: 'new' }));
  app.history.push('/admin');
  app.history.push('/form');
  await settle();
  expect(app.pages).toEqual(['/', '/form']);
});

describe('another store on the history', () => {
  const guard = ({ getState }) => !!getState().user || replacePath(routes.login);

  test.each([false, true])(
    'takes the guards over from one that it replaces (DevTools: %s)',
    async (devTools) => {
      const first = createRoutedApp({ at: '/admin', reducers: { user: () => 'ada' }, devTools });
      first.routing.on(routes.admin, { guard, load: () => 'report' });
      const view = await render(<div key="first">{first.element()}</div>);
      const second = createApp({ history: first.history, devTools });
      await view.update(<div key="second">{second.element()}</div>);
      expect([first.pages, second.pages, second.state().data]).toEqual([
        ['/admin'],
        ['/login'],
        {},
      ]);

      second.history.push('/admin');
      second.dispatch(pushPath(routes.form));
      await settle();
      expect([second.pages.includes('/admin'), view.text()]).toEqual([false, '/form']);
    },
  );

  test('gets a warning if the first one stays', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const first = createRoutedApp();
    await first.mount();
    await createApp({ history: first.history }).mount();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Another store is using')]]);
  });
});

test('onEnter reads a store that has its page', async () => {
  const app = createRoutedApp();
  let name;
  app.routing.on(routes.form, { onEnter: ({ getState }) => (name = getState().router.name) });
  await app.mount();
  app.history.push('/form');
  expect(name).toBe('form');
});

test('a prompt holds pushPath, and a later yes lets it go on', async () => {
  let answer;
  const history = createMemoryHistory({
    getUserConfirmation: (_, callback) => (answer = callback),
  });
  const app = createRoutedApp({ history });
  await app.mount(<Prompt message="Leave?" />);
  app.dispatch(pushPath(routes.form));
  expect([app.state().path, app.state().pending]).toEqual(['/', null]);
  answer(true);
  expect(app.state().name).toBe('form');
});

test('a prompt that refuses the way back still leaves the refused page unrendered', async () => {
  const answers = [true, false];
  const history = createMemoryHistory({
    getUserConfirmation: (_, callback) => callback(answers.shift()),
  });
  const app = createRoutedApp({ history });
  app.routing.on(routes.admin, { guard: () => false });
  await app.mount(<Prompt message="Leave?" />);
  history.push('/admin');
  await settle();
  expect([app.pages, app.state().path, answers]).toEqual([['/'], '/', []]);
});

test('a mask is refused, and nothing moves', async () => {
  const app = createRoutedApp();
  await app.mount();
  const error = errorOf(() => app.dispatch(pushPath(routes.user, 1, { mask: '/form' })));
  expect(error.message).toMatch(/^Expected no mask under ConnectedRouter/);
  expect(app.entries()).toEqual(['/']);
});

describe('with omitRouter', () => {
  test("a guard holds below the app's own Router", async () => {
    const app = createRoutedApp();
    app.routing.on(routes.admin, { guard: () => replacePath(routes.login) });
    await render(<Router history={app.history}>{app.element(null, { omitRouter: true })}</Router>);
    app.history.push('/admin');
    await settle();
    expect(app.pages).toEqual(['/', '/login']);
  });

  test('a Router that is out of reach gets one warning', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const app = createRoutedApp();
    const other = createMemoryHistory();
    await render(<Router history={other}>{app.element(null, { omitRouter: true })}</Router>);
    app.history.push('/form');
    await settle();
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('With omitRouter, guards hold only')],
    ]);
  });
});
