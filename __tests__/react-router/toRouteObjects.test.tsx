import { memo } from 'react';
import { defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import { toRouteObjects } from 'redux-named-routes/react-router';
import { errorOf, routes } from '../support/app';
import { forbidConsole, RR } from './support/reactRouter';

const takeLogged = forbidConsole();

const outline = (objects) =>
  objects.map(({ id, path, index, children }) => {
    const label = `${id} ${index ? '(index)' : (path ?? '(layout)')}`;
    return children ? [label, outline(children)] : label;
  });

test('nests as the registry does, with names for ids', () => {
  expect(outline(toRouteObjects(routes, {}))).toEqual([
    'home /',
    'login /login',
    'about /about',
    [
      'users (layout)',
      [
        'users.index /users',
        'users.new /users/new',
        'users.show /users/:id',
        ['users.posts (layout)', ['users.posts.show /users/:id/posts/:postId']],
      ],
    ],
    [
      'settings /settings',
      ['settings.profile profile', 'settings.billing billing', 'undefined (index)'],
    ],
    ['repo /repo/:name', ['repo.index (index)', 'repo.issues issues', 'repo.issue issues/:number']],
    'member /member/:id',
  ]);
});

test('takes a part of the registry', () => {
  expect(outline(toRouteObjects(routes.repo.issues, {}))).toEqual([
    'repo.issues /repo/:name/issues',
  ]);
});

test('passes on what it is given, and leaves the config alone', () => {
  const about = Object.freeze({ Component: () => null, loader() {}, action() {}, handle: 1 });
  expect(toRouteObjects(routes, { about, login: undefined })[2]).toEqual({
    ...about,
    id: 'about',
    path: '/about',
  });
});

describe('picks the route that the registry picks', () => {
  const registry = defineRoutes({
    root: route('/', {}, { index: '', help: 'help' }),
    docs: route('/:lang?/docs', {}, { index: '', page: '/:lang?/docs/:page' }),
    files: { raw: '/files/:id.json', any: '/files/*' },
    shop: route('/shop', {}, { tabs: { index: '', sale: 'sale' }, item: ':id/edit?' }),
    constructor: '/constructor',
  });
  test.each([
    '/',
    '/help',
    '/docs',
    '/fr/docs',
    '/fr/docs/intro',
    '/docs/intro',
    '/files/1.json',
    '/files/a/b',
    '/shop',
    '/shop/',
    '/SHOP/sale',
    '/shop/1',
    '/shop/1/edit',
    '/constructor',
    '/no/such/page/here',
  ])('%s', (url) => {
    const picked = RR.matchRoutes(toRouteObjects(registry, {}), url)?.at(-1).route.id;
    expect(picked).toBe(matchUrl(registry, url)?.name);
  });
});

test("warns when an index route's extra points win it another route's URL", () => {
  const registry = defineRoutes({
    docs: '/docs/*',
    repo: route('/:owner/:name', {}, { index: '' }),
  });
  toRouteObjects(registry, {});
  expect(takeLogged()).toEqual([
    expect.stringMatching(/"\/docs\/1" to route "repo.index".*route "docs"/),
  ]);
});

describe('for params that a schema turns down', () => {
  const registry = defineRoutes({
    items: { index: '/items', show: route('/items/:id', { params: { id: param.int() } }) },
  });
  const send = (config, url, init) =>
    RR.createStaticHandler(toRouteObjects(registry, config)).query(
      new Request(`http://localhost${url}`, init),
    );

  const shapes = [
    ['a route', (handlers) => ({ 'items.show': handlers })],
    ['a lazy route', (handlers) => ({ 'items.show': { lazy: async () => handlers } })],
  ];
  // Version 6 has no `lazy` by property.
  if (ROUTER_MAJOR > 6) {
    shapes.push([
      'a route that is lazy by property',
      ({ loader, action }) => ({
        'items.show': {
          lazy: { ...(loader && { loader: async () => loader, action: async () => action }) },
        },
      }),
    ]);
  }

  describe.each(shapes)('%s', (_, toConfig) => {
    test('answers 404 ahead of its loader and action', async () => {
      const handlers = { loader: jest.fn(() => 'loaded'), action: jest.fn(() => 'done') };
      const post = { method: 'POST', body: new URLSearchParams() };
      expect((await send(toConfig(handlers), '/items/abc')).statusCode).toBe(404);
      expect((await send(toConfig(handlers), '/items/abc', post)).statusCode).toBe(404);
      expect([handlers.loader.mock.calls, handlers.action.mock.calls]).toEqual([[], []]);
      expect(await send(toConfig(handlers), '/items/1', post)).toMatchObject({
        loaderData: { 'items.show': 'loaded' },
        actionData: { 'items.show': 'done' },
      });
    });

    test('answers 404 with no loader of its own', async () => {
      expect((await send(toConfig({}), '/items/abc')).statusCode).toBe(404);
      expect((await send(toConfig({}), '/items/1')).statusCode).toBe(200);
    });
  });

  test("a group's loader runs for the other URLs only", async () => {
    const loader = jest.fn(({ params }) => params.id ?? 'list');
    for (const url of ['/items/abc', '/items/1', '/items']) await send({ items: { loader } }, url);
    expect(loader.mock.results.map(({ value }) => value)).toEqual(['1', 'list']);
  });

  test("a loader's hydrate flag is kept", () => {
    const loader = Object.assign(() => null, { hydrate: true });
    expect(toRouteObjects(registry, { items: { loader } })[0].loader.hydrate).toBe(true);
  });
});

test.each([
  ['no registry', {}, {}, 'UNKNOWN_ROUTE', /defineRoutes/],
  ['no config', routes, undefined, 'INVALID_PARAM', /by name/],
  ['an unknown name', routes, { 'users.shw': {} }, 'UNKNOWN_ROUTE', /users\.shw/],
  ['a name outside the part', routes.users, { about: {} }, 'UNKNOWN_ROUTE', /about/],
  ['a bare component', routes, { about: () => null }, 'INVALID_PARAM', /"about".*Component/],
  ['a bare memo', routes, { about: memo(() => null) }, 'INVALID_PARAM', /"about".*Component/],
  ['a bare element', routes, { about: <p /> }, 'INVALID_PARAM', /"about".*element/],
  ['a path', routes, { about: { path: '/x' } }, 'INVALID_PARAM', /"about".*"path"/],
])('refuses %s', (_, registry, config, code, message) => {
  expect(errorOf(() => toRouteObjects(registry, config))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
