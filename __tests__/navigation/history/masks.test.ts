import { ActionCreators } from '@redux-devtools/instrument';
import { createMemoryHistory } from 'history';
import { createMemoryHistory as createMemoryHistory4 } from 'history-4';
import { combineReducers, createStore } from 'redux';
import {
  cancelNavigation,
  goBack,
  goForward,
  navigate,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
  routeReducer,
  syncReduxAndRouter,
  updateQuery,
} from 'redux-named-routes';
import { createApp, deferred, errorOf, routes } from '../../support/app';

const peek = (mask = '/users/7') => pushPath(routes.repo.issue, { name: 'x', number: 7 }, { mask });
const PEEK = '/repo/x/issues/7';
const MASKED = { path: PEEK, mask: '/users/7', address: '/users/7' };
const unmasked = (path) => ({ path, address: path });

/** `mask` is there only if the slice has the key. */
function read(app) {
  const state = app.state();
  return { path: state.path, address: app.address(), ...('mask' in state && { mask: state.mask }) };
}

function open(options) {
  const app = createApp(options);
  app.dispatch(peek());
  return app;
}

describe.each([
  ['history 5', createMemoryHistory],
  ['history 4', createMemoryHistory4],
])('on %s', (_, createHistory) => {
  test('the store has the page, and the history has the mask', () => {
    const app = open({ history: createHistory() });
    expect(read(app)).toStrictEqual(MASKED);
    expect(app.state()).toMatchObject({ name: 'repo.issue', params: { name: 'x', number: '7' } });
    expect(app.commits()).toEqual(['/', PEEK]);
  });

  test('Back and Forward keep the pair, with its state', () => {
    const app = createApp({ history: createHistory() });
    app.dispatch(pushPath(PEEK, { step: 1 }, { mask: '/users/7' }));
    const { location } = app.state();
    app.dispatch(pushPath('/about'));
    expect(read(app)).toStrictEqual(unmasked('/about'));
    app.dispatch(goBack());
    expect(read(app)).toStrictEqual(MASKED);
    app.dispatch(goBack());
    app.dispatch(goForward());
    expect(read(app)).toStrictEqual(MASKED);
    expect(app.state().location).toEqual(location);
    expect(app.state().state).toEqual({ step: 1 });
  });
});

test("the page's hooks run, and the mask's don't", async () => {
  const app = createApp();
  const guard = jest.fn(() => false);
  const loaded = deferred();
  app.routing.on(routes.users.show, { guard });
  app.routing.on(routes.repo.issue, { guard: async () => true, load: () => loaded.promise });
  app.dispatch(peek());
  expect([app.address(), app.state().pending.path]).toEqual(['/', PEEK]);
  loaded.reject({ status: 503, message: 'down' });
  await app.routing.settled();
  expect(read(app)).toStrictEqual(MASKED);
  expect(app.state().error.message).toBe('down');
  expect(guard).not.toHaveBeenCalled();
});

test.each([
  ['a push of the mask', pushPath('/users/7'), unmasked('/users/7'), 2],
  ['a push of the page', pushPath(PEEK), unmasked(PEEK), 2],
  ['another mask', peek('/about'), { path: PEEK, mask: '/about', address: '/about' }, 2],
  ['the same pair', peek(), MASKED, 1],
  ['a replace', replacePath('/users/7'), unmasked('/users/7'), 1],
  ['updateQuery', updateQuery({ a: 1 }), { ...MASKED, path: `${PEEK}?a=1` }, 2],
  ['reloadRouteData', reloadRouteData(), MASKED, 1],
  ['a logout', { type: 'logout' }, MASKED, 1],
])('after %s, the entry comes back as it was left', (_, action, expected, index) => {
  const app = open();
  app.dispatch(action);
  expect([read(app), app.history.index]).toStrictEqual([expected, index]);
  app.dispatch(goBack());
  app.dispatch(goForward());
  expect(read(app)).toStrictEqual(expected);
});

test('a request for the page that is loading may give it another mask', async () => {
  const app = createApp();
  app.routing.on(routes.repo.issue, { load: async () => 1 });
  app.dispatch(peek('/about'));
  app.dispatch(peek());
  app.dispatch(updateQuery({ a: 1 }));
  await app.routing.settled();
  expect(read(app)).toStrictEqual({ ...MASKED, path: `${PEEK}?a=1` });
});

test('a call to the history itself opens the page that it names', () => {
  const app = open();
  app.history.replace('/users/7');
  expect(read(app)).toStrictEqual(unmasked('/users/7'));
});

describe('a mask is checked as any path is', () => {
  test.each([
    ['https://other.example/', 'EXTERNAL_URL'],
    ['//other.example', 'EXTERNAL_URL'],
    ['/.//other.example', 'EXTERNAL_URL'],
    ['javascript:alert(1)', 'EXTERNAL_URL'],
    [`/${'x'.repeat(2 ** 17)}`, 'URL_TOO_LONG'],
    [7, 'INVALID_PARAM'],
    [{ pathname: '/about' }, 'INVALID_PARAM'],
  ])('mask %# is refused, and nothing changes', (mask, code) => {
    const app = createApp();
    const before = app.state();
    expect(errorOf(() => app.dispatch(peek(mask))).code).toBe(code);
    expect(app.state()).toBe(before);
    expect(app.address()).toBe('/');
  });

  test.each([
    ['/repo/café?a=b c#é', '/repo/caf%C3%A9?a=b%20c#%C3%A9'],
    ['7', '/users/7'],
    ['?peek=7', '/users?peek=7'],
  ])('%s is shown as %s', (mask, address) => {
    const app = createApp({ at: '/users' });
    app.dispatch(peek(mask));
    expect(read(app)).toStrictEqual({ path: PEEK, mask: address, address });
  });

  test('it retains what a path would', () => {
    const app = open({ at: '/?lang=fr', retain: ['lang'] });
    expect([app.state().path, app.address()]).toEqual([`${PEEK}?lang=fr`, '/users/7?lang=fr']);
  });

  test('it gets the basename and the rewrite', () => {
    const rewrite = {
      toAddress: (path) => path.replace('/users', '/leute'),
      fromAddress: (path) => path.replace('/leute', '/users'),
    };
    const app = open({ at: '/app', basename: '/app', rewrite });
    app.dispatch(goBack());
    app.dispatch(goForward());
    expect(read(app)).toStrictEqual({ ...MASKED, address: '/app/leute/7' });
  });
});

describe('redirects', () => {
  test("a route's own redirect keeps the mask, as it keeps the state", () => {
    const app = createApp();
    app.dispatch(pushPath('/settings', undefined, { mask: '/about' }));
    expect([app.state().path, app.address()]).toEqual(['/settings/profile', '/about']);
  });

  test.each([
    [replacePath('/login'), unmasked('/login')],
    [
      replacePath('/login', undefined, { mask: '/about' }),
      { path: '/login', mask: '/about', address: '/about' },
    ],
  ])("a guard's redirect has the mask that it names (%#)", async (redirect, expected) => {
    const app = createApp();
    app.routing.on(routes.repo, { guard: async () => redirect });
    expect(await app.dispatch(navigate(PEEK, undefined, { mask: '/users/7' }))).toEqual({
      outcome: 'redirected',
      path: '/login',
    });
    expect(read(app)).toStrictEqual(expected);
  });

  test("Back to a masked entry meets the page's guard", () => {
    const app = open();
    app.dispatch(pushPath('/about'));
    app.routing.on(routes.repo, { guard: () => replacePath('/login') });
    app.dispatch(goBack());
    expect(read(app)).toStrictEqual(unmasked('/login'));
  });

  test('a page that is withdrawn and allowed again keeps its mask', () => {
    const app = open();
    const remove = app.routing.on(routes.repo, { guard: () => false });
    expect([app.state().name, app.address()]).toEqual([null, '/users/7']);
    remove();
    app.dispatch(reloadRouteData());
    expect([app.state().name, read(app)]).toStrictEqual(['repo.issue', MASKED]);
  });
});

test('a blocker holds the way in and the way out, and the pair stays whole', () => {
  const app = createApp();
  app.routing.block(() => true);
  app.dispatch(peek());
  expect(read(app)).toStrictEqual(unmasked('/'));
  app.dispatch(proceedNavigation());
  app.dispatch(goBack());
  app.dispatch(cancelNavigation());
  expect([read(app), app.history.index]).toStrictEqual([MASKED, 1]);
});

test('time travel puts the mask on and takes it off', () => {
  const app = open({ devTools: true });
  const jump = (index) => app.store.liftedStore.dispatch(ActionCreators.jumpToState(index));
  app.dispatch(pushPath(PEEK));
  jump(2);
  expect(read(app)).toStrictEqual(MASKED);
  jump(3);
  expect(read(app)).toStrictEqual(unmasked(PEEK));
  jump(2);
  app.dispatch(pushPath('/about'));
  app.dispatch(goBack());
  expect(read(app)).toStrictEqual(MASKED);
});

describe('it lasts as long as the document', () => {
  const persist = (app) => JSON.parse(JSON.stringify(app.store.getState()));

  test('through a stop and a start', () => {
    const app = open();
    app.stop();
    app.start();
    expect(read(app)).toStrictEqual(MASKED);
  });

  test("a new routing opens the mask's own page, whatever was persisted", () => {
    const old = open();
    old.stop();
    const app = createApp({ history: old.history, preloadedState: persist(old) });
    expect(read(app)).toStrictEqual(unmasked('/users/7'));
    expect(app.state().name).toBe('users.show');
  });

  test('a persisted mask is not put on a page that was opened by its own URL', () => {
    const app = createApp({ at: PEEK, preloadedState: persist(open()) });
    expect(read(app)).toStrictEqual(unmasked(PEEK));
  });

  test("another tab's mask is taken off again", () => {
    const app = createApp({ at: '/about', timeTravel: false });
    app.dispatch({ type: 'load', payload: persist(open()) });
    expect(read(app)).toStrictEqual(unmasked('/about'));
  });
});

test('the small API has masks, and refuses a bad one with the store unchanged', () => {
  const history = createMemoryHistory();
  const store = createStore(combineReducers({ routing: routeReducer }));
  syncReduxAndRouter(history, store);
  const before = store.getState();
  expect(errorOf(() => store.dispatch(peek('//other.example'))).code).toBe('EXTERNAL_URL');
  expect(store.getState()).toBe(before);
  store.dispatch(peek());
  expect(store.getState().routing).toMatchObject({ path: PEEK, mask: '/users/7' });
  expect(history.location.pathname).toBe('/users/7');
});
