import { goBack, pushPath, reloadRouteData, replacePath, updateQuery } from 'redux-named-routes';
import { createApp, readEntries, routes } from '../../support/app';

/** A shop inside a host page, with which it shares the history. */
function openShop(hooks, at = '/shop/login') {
  const app = createApp({ basename: '/shop', at, start: false });
  app.routing.on(routes, hooks);
  app.start();
  return app;
}

const toLogin = ({ to }) => to.name === 'login' || replacePath(routes.login);

function expectOutside(app, path) {
  expect(app.address()).toBe(path);
  expect(app.state()).toMatchObject({ path, name: null, pending: null });
}

test.each([
  ['a guard that redirects', { guard: toLogin }],
  ['an async guard', { guard: async (context) => toLogin(context) }],
  ['a guard that refuses', { guard: ({ to }) => to.name === 'login' }],
  ['a loader that redirects', { load: toLogin, deps: ({ to }) => to.name }],
])('%s has no say in a move out of the basename', async (_, hooks) => {
  const app = openShop(hooks);
  await app.routing.settled();
  app.history.push('/news');
  await app.routing.settled();
  expectOutside(app, '/news');
});

test('nor has a blocker, in a Back to the host, and onLeave still hears of it', () => {
  const app = openShop({}, ['/news', '/shop/login']);
  const onLeave = jest.fn();
  app.routing.on(routes.login, { onLeave });
  app.routing.block(() => true);
  app.history.back();
  expectOutside(app, '/news');
  expect(onLeave).toHaveBeenCalledTimes(1);
});

test.each([
  ['a logout', (app) => app.dispatch({ type: 'logout' })],
  ['a reload', (app) => app.dispatch(reloadRouteData())],
  ['a new guard', (app) => app.routing.on(routes, { guard: toLogin })],
  ['a late updateQuery', (app) => app.dispatch(updateQuery({ q: 'x' }))],
])('%s fetches nobody back', (_, act) => {
  const app = openShop({ guard: toLogin });
  app.history.push('/news');
  act(app);
  expectOutside(app, '/news');
});

test('the way back in is guarded', () => {
  const app = openShop({ guard: toLogin });
  app.history.push('/news');
  app.history.push('/shop/about');
  expect(app.address()).toBe('/shop/login');
});

test('the first location is guarded even outside', () => {
  expect(openShop({ guard: toLogin }, '/').address()).toBe('/shop/login');
});

test('and so by a guard that is added after the start', () => {
  const app = openShop({}, '/');
  app.routing.on(routes, { guard: toLogin });
  expect(app.address()).toBe('/shop/login');
});

test("a push of the host's path does not take the host's entry", () => {
  const app = openShop({});
  app.history.push('/about');
  app.dispatch(pushPath('/about'));
  app.stop();
  expect(readEntries(app.history)).toEqual(['/shop/login', '/about', '/shop/about']);
});

test("a refused Back returns to the host's page", () => {
  const app = openShop({});
  app.history.push('/news');
  app.routing.on(routes.login, { guard: () => false });
  app.dispatch(goBack());
  expectOutside(app, '/news');
});
