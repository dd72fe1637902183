import fc from 'fast-check';
import {
  defineRoutes,
  param,
  pushPath,
  route,
  selectIsActive,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, tick } from '../../support/app';

const query = {
  page: param.int(1),
  open: param.boolean(false),
  labels: param.list(param.string(), { separator: ',', default: ['new'] }),
  sort: param.json(),
};
const routes = defineRoutes({ home: '/', issues: route('/issues', { query }, { peek: ':id' }) });

test.each([
  ['?f[id]=1,2&flag&q=a+b', { page: 2 }, '?f[id]=1,2&flag&q=a+b&page=2'],
  ['?a=1&page=2&b=%7e&a=2', { page: 3 }, '?a=1&page=3&b=%7e&a=2'],
  ['?a=1&b&a=2&c', { a: [3, 4] }, '?a=3&a=4&b&c'],
  ['?f%5Bid%5D=1&a+b=2&c=%', { 'f[id]': null, 'a b': 3 }, '?a%20b=3&c=%'],
  ['?a&&=b&page=2#top', { page: 1 }, '?a&&=b#top'],
  ['??a=1&a=2', { a: null }, '??a=1'],
  ['?page=1', { page: null }, ''],
  ['', { labels: [] }, '?labels='],
  ['?labels=a', { labels: ['a', 'b'], sort: [1] }, '?labels=a,b&sort=%5B1%5D'],
])('at %j, %j leaves the other keys as they were', (before, changes, after) => {
  const app = createApp({ routes, at: `/issues${before}` });
  app.dispatch(updateQuery(changes));
  expect(app.address()).toBe(`/issues${after}`);
});

test.each([
  ['?f[id]=1,2&flag&q=a+b', {}],
  ['?f[id]=1,2&flag&q=a+b', { q: 'a b', flag: '', 'f[id]': '1,2', absent: null }],
  ['?a=1&b&a=2', { a: [1, 2] }],
  ['?open&page=1', { open: true, page: 1 }],
  ['?labels=a%2Cb', { labels: ['a', 'b'] }],
  ['?sort={%22a%22:1,%22b%22:2}', { sort: { b: 2, a: 1 } }],
])('at %j, %j changes nothing and adds no entry', (search, changes) => {
  const app = createApp({ routes, at: `/issues${search}` });
  app.dispatch(updateQuery(changes));
  expect([app.address(), app.history.index]).toEqual([`/issues${search}`, 0]);
});

describe('while a page loads', () => {
  async function createSlowApp() {
    const app = createApp({ routes });
    const load = jest.fn(() => tick(5));
    app.routing.on(routes.issues, { load });
    await app.routing.settled();
    return { app, load };
  }

  test('an update that changes nothing leaves the loader running', async () => {
    const { app, load } = await createSlowApp();
    app.dispatch(pushPath('/issues?page=2'));
    app.dispatch(updateQuery({ page: 2 }));
    await app.routing.settled();
    expect([app.address(), app.history.index]).toEqual(['/issues?page=2', 1]);
    expect(load).toHaveBeenCalledTimes(1);
  });

  test.each([null, { from: 'menu' }])(
    'taking an update back adds no entry to %j',
    async (state) => {
      const { app } = await createSlowApp();
      app.dispatch(pushPath('/issues', state));
      await app.routing.settled();
      app.dispatch(updateQuery({ q: 'a' }));
      app.dispatch(updateQuery({ q: null }));
      await app.routing.settled();
      expect([app.address(), app.history.index, app.state().state]).toEqual(['/issues', 1, state]);
    },
  );
});

test('setting a key and removing it again gives back any query', () => {
  const pair = fc.string({ unit: fc.constantFrom(...'ab=+%2C[],;?'), minLength: 1 });
  const restores = fc.property(fc.array(pair, { minLength: 1 }), (pairs) => {
    const at = `/issues?${pairs.join('&')}`;
    const app = createApp({ routes, at, isChecked: false });
    const start = app.state().path;
    app.dispatch(updateQuery({ z: 1 }));
    expect(app.state().path).toBe(`${start}&z=1`);
    app.dispatch(updateQuery({ z: null }));
    expect(app.state().path).toBe(start);
  });
  fc.assert(restores, { seed: 13 });
});

test('changing many keys parses each pair a few times, not once for each key', () => {
  const keys = [...Array(100).keys()].map((it) => `k${it}`);
  const toPath = (value) => `/?${keys.map((key) => `${key}=${value}`).join('&')}`;
  const app = createApp({ routes, at: toPath(1) });
  const Parser = URLSearchParams;
  const parse = jest.spyOn(globalThis, 'URLSearchParams');
  parse.mockImplementation((text) => new Parser(text));
  app.dispatch(updateQuery(Object.fromEntries(keys.toReversed().map((key) => [key, 2]))));
  expect(app.address()).toBe(toPath(2));
  expect(parse.mock.calls.length).toBeLessThan(3 * keys.length);
});

describe('with a route', () => {
  test('is plain JSON, and the payload without one has no route', () => {
    expect(
      updateQuery(routes.issues, { page: undefined }, { replace: true }).payload,
    ).toStrictEqual({
      query: { page: null },
      replace: true,
      route: 'issues',
    });
    expect(updateQuery({ route: 'a' }).payload).toStrictEqual({
      query: { route: 'a' },
      replace: false,
    });
  });

  test.each([
    ['/issues', '/issues?page=2'],
    ['/issues/7', '/issues/7?page=2'],
  ])('updates %s', (at, after) => {
    const app = createApp({ routes, at });
    app.dispatch(updateQuery(routes.issues, { page: 2 }));
    expect(app.address()).toBe(after);
  });

  test.each(['/', '/no/such/page'])('does nothing at %s', (at) => {
    const app = createApp({ routes, at });
    const state = app.state();
    app.dispatch(updateQuery(routes.issues, { page: 2 }));
    expect(app.state()).toBe(state);
  });

  test('goes by the page that is loading', async () => {
    const app = createApp({ routes, at: '/issues' });
    app.routing.on(routes, { guard: async () => true });
    await app.routing.settled();
    app.routing.on(routes.issues, { load: () => tick(5) });
    await app.routing.settled();

    app.dispatch(pushPath(routes.home));
    app.dispatch(updateQuery(routes.issues, { page: 2 }));
    expect((await app.routing.settled()).path).toBe('/');

    app.dispatch(pushPath(routes.issues));
    app.dispatch(updateQuery(routes.issues, { page: 3 }));
    expect((await app.routing.settled()).path).toBe('/issues?page=3');
  });

  test('refuses a call with no changes', () => {
    expect(errorOf(() => updateQuery(routes.issues)).message).toContain('the changes');
  });
});

test('selectIsActive tells JSON values apart', () => {
  const app = createApp({ routes });
  app.dispatch(pushPath(routes.issues, { sort: { by: 'name' } }));
  const isActive = (by) => selectIsActive(app.store.getState(), routes.issues, { sort: { by } });
  expect([isActive('name'), isActive('age')]).toEqual([true, false]);
});
