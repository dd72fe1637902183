import { configureStore } from '@reduxjs/toolkit';
import {
  buildUrl,
  createRouting,
  defineRoutes,
  goBack,
  navigate,
  param,
  pushPath,
  replacePath,
  route,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, tick } from '../../support/app';

const query = {
  labels: param.list(param.string(), { separator: ',', default: ['open'] }),
  page: param.int(1),
};
const routes = defineRoutes({
  about: '/about',
  issues: route('/issues', { query, retain: ['labels', 'q'] }, { peek: ':id' }),
  shop: route('/:size?/shop', { retain: ['size'] }, { item: ':id' }),
});

function go(app, action) {
  app.dispatch(JSON.parse(JSON.stringify(action)));
  return app.address();
}

describe('a query key', () => {
  const at = '/issues?page=3&q=a+b&labels=bug,docs';
  const { peek } = routes.issues;

  test.each([
    ['a route', pushPath(peek, 7), '/issues/7?q=a+b&labels=bug,docs'],
    ['a name', pushPath({ name: 'issues.peek', params: 7 }), '/issues/7?q=a+b&labels=bug,docs'],
    ['a relative path', pushPath('7?x=1#top'), '/issues/7?x=1&q=a+b&labels=bug,docs#top'],
    [
      'undefined',
      pushPath(peek, 7, { query: { q: undefined } }),
      '/issues/7?q=a+b&labels=bug,docs',
    ],
    ['a new value', pushPath(peek, 7, { query: { labels: [] } }), '/issues/7?labels=&q=a+b'],
    ['the default', pushPath(peek, 7, { query: { labels: ['open'] } }), '/issues/7?q=a+b'],
    [
      'the default among the params',
      pushPath(peek, { id: 7, labels: ['open'] }),
      '/issues/7?q=a+b',
    ],
    ['null', pushPath(peek, 7, { query: { labels: null, q: null } }), '/issues/7'],
    ['null for a path', pushPath('/issues', null, { query: { labels: null } }), '/issues?q=a+b'],
    ['null for a pattern', pushPath(':id', 7, { query: { labels: null } }), '/issues/7?q=a+b'],
    [
      'the default for a name',
      pushPath({ name: 'issues', query: { labels: ['open'] } }),
      '/issues?q=a+b',
    ],
    ['updateQuery', updateQuery({ q: null, labels: ['open'] }), '/issues?page=3'],
    ['a route outside', pushPath(routes.about), '/about'],
    ['no route', pushPath('/issues/7/nothing'), '/issues/7/nothing'],
  ])('with %s', (_, action, address) => {
    expect(go(createApp({ routes, at }), action)).toBe(address);
  });

  test('is not brought in from outside the node', () => {
    expect(go(createApp({ routes, at: '/about?q=a' }), pushPath(routes.issues))).toBe('/issues');
  });

  test('leaves Back, a move of the history and buildUrl alone', () => {
    const app = createApp({ routes, at: ['/issues', at] });
    expect(buildUrl(peek, 7)).toBe('/issues/7');
    expect(go(app, goBack())).toBe('/issues');
    go(app, updateQuery({ q: 'a' }));
    app.history.push('/issues/8');
    expect(app.state().path).toBe('/issues/8');
  });

  test('reaches a preload, whose data the navigation then uses', async () => {
    const app = createApp({ routes, at });
    const load = jest.fn(async ({ query }) => query.labels);
    app.routing.on(peek, { load });
    await app.routing.preload(peek, 7);
    app.dispatch(pushPath(peek, 7));
    expect((await app.routing.settled()).data).toEqual({ 'issues.peek': ['bug', 'docs'] });
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('is retained in routes that were added later', () => {
    const app = createApp({ routes, at });
    const { board } = app.routing.addRoutes(routes.issues.concatRoutes({ board: 'board/all' }));
    expect(go(app, pushPath(board))).toBe('/issues/board/all?q=a+b&labels=bug,docs');
  });
});

test.each([
  [pushPath(routes.shop.item, { id: 7 }, { hash: 'top' }), '/xl/shop/7#top'],
  [pushPath('/shop/7'), '/xl/shop/7'],
  [pushPath(routes.shop.item, { id: 7, size: 's' }), '/s/shop/7'],
  [pushPath(routes.shop.item, { id: 7, size: null }), '/shop/7'],
  [pushPath({ name: 'shop', params: { size: null } }), '/shop'],
])('an optional param (%#)', (action, address) => {
  expect(go(createApp({ routes, at: '/xl/shop' }), action)).toBe(address);
});

describe('in the whole app', () => {
  const lang = param.oneOf(['en', 'de', 'fr'], 'en');
  const sort = param.json();
  const site = defineRoutes({
    site: route(
      '/:lang?',
      { params: { lang } },
      {
        admin: 'admin',
        login: 'login',
        user: 'users/:name',
        old: route('old', { redirectTo: 'login' }),
      },
    ),
    legal: route('/:lang?/legal', { params: { lang: param.oneOf(['en', 'de']) } }),
    print: route('/print/:lang'),
    report: route('/report/:sort?', { params: { sort } }, { chart: 'chart' }),
    plain: '/plain',
  });
  const options = { routes: site, retain: ['lang', 'utm', 'sort'] };
  const { admin, login, user, old } = site.site;

  test.each([
    ['/de/admin?utm=a&x=1', pushPath(login), '/de/login?utm=a'],
    ['/de/admin', pushPath(site.site), '/de'],
    ['/de/admin', pushPath(user, { name: 'en' }), '/de/users/en'],
    ['/de/admin', pushPath(login, 'en'), '/en/login'],
    ['/de/admin', pushPath('/en/login'), '/en/login'],
    ['/de/admin?utm=a', pushPath(old), '/de/login?utm=a'],
    ['/de/admin?utm=a', pushPath(site.plain), '/plain?utm=a'],
    ['/de/admin?utm=a', pushPath('/no/such/page'), '/no/such/page?utm=a'],
    ['/admin', pushPath(login), '/login'],
    ['/de/admin', pushPath(site.legal), '/de/legal'],
    ['/fr/admin', pushPath(site.legal), '/legal'],
    ['/de/admin', pushPath(site.print, 'fr'), '/print/fr'],
    ['/report/%5B1%5D', pushPath(site.report.chart), '/report/%5B1%5D/chart'],
  ])('from %s (%#)', (at, action, address) => {
    expect(go(createApp({ ...options, at }), action)).toBe(address);
  });

  test.each(['guard', 'load'])(
    "a slow %s's redirect retains from the page it turns away",
    async (hook) => {
      const app = createApp({ ...options, at: '/fr' });
      app.routing.on(admin, { [hook]: () => tick(5).then(() => replacePath(login)) });
      const result = await app.dispatch(navigate(admin, 'de', { query: { utm: 'a' } }));
      expect(result).toEqual({ outcome: 'redirected', path: '/de/login?utm=a' });
    },
  );

  test('navigate drops a key that is null', async () => {
    const app = createApp({ ...options, at: '/de?utm=a' });
    const { path } = await app.dispatch(navigate(login, {}, { query: { utm: null } }));
    expect(path).toBe('/de/login');
  });

  test('routing.history retains too', () => {
    const app = createApp({ ...options, at: '/de?utm=a' });
    app.routing.history.push('/login');
    expect(app.address()).toBe('/de/login?utm=a');
  });

  test("a server's redirect keeps the values", async () => {
    const routing = createRouting({ ...options, url: '/de/admin?utm=a' });
    routing.on(admin, { guard: () => replacePath(login) });
    routing.start(
      configureStore({
        reducer: { routing: routing.reducer },
        middleware: (getDefault) => getDefault().concat(routing.middleware),
      }),
    );
    await routing.settled();
    expect(routing.getHttpStatus()).toEqual({ status: 302, location: '/de/login?utm=a' });
  });
});

test('a request says more than its path only when it has to', () => {
  const payloadOf = (query) => pushPath(routes.issues, {}, { query }).payload;
  expect(payloadOf({ page: 2, q: undefined })).toStrictEqual({ path: '/issues?page=2' });
  expect(payloadOf({ page: 1, q: null })).toStrictEqual({
    path: '/issues',
    omitted: ['page', 'q'],
  });
});

test('retain must be an array', () => {
  const wrong = defineRoutes({ a: route('/a', { retain: 'lang' }) });
  expect(errorOf(() => createApp({ routes: wrong })).message).toBe(
    'Expected the keys to retain in route "a", but got "lang". Pass an array.',
  );
});

test('a request that was written by hand must list its omitted keys in an array', () => {
  const action = { type: pushPath.type, payload: { path: '/issues', omitted: 1 } };
  expect(errorOf(() => createApp({ routes }).dispatch(action)).code).toBe('INVALID_PARAM');
});
