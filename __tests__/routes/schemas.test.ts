import { buildUrl, defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import * as v from 'valibot';
import { z } from 'zod';
import { errorOf, tick } from '../support/app';

const read = (schema, search) =>
  matchUrl(defineRoutes({ a: route('/a', { query: { x: schema } }) }), `/a${search}`).query.x;

const digits = v.pipe(v.string(), v.digits(), v.transform(Number));

describe.each([
  ['param', { id: param.int(), page: param.int(1), tag: param.list() }],
  [
    'zod',
    {
      id: z.coerce.number().int(),
      page: z.coerce.number().int().default(1),
      tag: z.array(z.string()).catch([]),
    },
  ],
  [
    'valibot',
    { id: digits, page: v.optional(digits, '1'), tag: v.optional(v.array(v.string()), []) },
  ],
])('with %s', (_, { id, page, tag }) => {
  const routes = defineRoutes({
    list: route('/u', { query: { page, tag } }, { archive: 'archive' }),
    user: route('/u/:id', { params: { id } }),
    slug: '/u/:slug',
  });

  test('a param is read through its schema', () => {
    expect(matchUrl(routes, '/u/42').params).toEqual({ id: 42 });
  });

  test('a param that fails leaves the URL to the next best route', () => {
    expect(matchUrl(routes, '/u/ada')).toEqual({
      name: 'slug',
      params: { slug: 'ada' },
      query: {},
    });
  });

  test.each([
    ['', { page: 1, tag: [] }],
    ['?tag=a', { page: 1, tag: ['a'] }],
    ['?page=3&tag=a&tag=b', { page: 3, tag: ['a', 'b'] }],
    ['?page=abc&tag=a&other=7', { page: 1, tag: ['a'], other: '7' }],
    ['?page=2&page=3', { page: 1, tag: [] }],
  ])('the query %j is read', (search, query) => {
    expect(matchUrl(routes, `/u${search}`).query).toStrictEqual(query);
  });

  test('a child inherits the query', () => {
    expect(matchUrl(routes, '/u/archive?page=2').query.page).toBe(2);
  });

  test('defaults are left out of a built URL', () => {
    expect(buildUrl(routes.list, {}, { query: { page: 1, tag: [] } })).toBe('/u');
    expect(buildUrl(routes.list, { page: 2, tag: ['a'] })).toBe('/u?page=2&tag=a');
  });

  test('a value that the schema turns down is refused when building', () => {
    expect(errorOf(() => buildUrl(routes.user, 1.5)).code).toBe('INVALID_PARAM');
    expect(errorOf(() => buildUrl(routes.list, { page: 'abc' })).code).toBe('INVALID_PARAM');
  });
});

test.each(['9007199254740993', '1.0', '1e3', '0x10', '007', '-0', '', '%201', 'NaN'])(
  'param.int refuses %j',
  (text) => expect(read(param.int(), `?x=${text}`)).toBeUndefined(),
);

test.each([
  [param.int(), '?x=-9007199254740991', -9007199254740991],
  [param.int(5), '?x=0', 0],
  [param.number(), '?x=-1.50', -1.5],
  [param.number(), '?x=1e%2B21', 1e21],
  [param.number(2), '?x=1e999', 2],
  [param.number(2), '?x=', 2],
  [param.boolean(true), '?x=false', false],
  [param.boolean(), '?x', true],
  [param.boolean(false), '?x=yes', false],
  [param.string('a'), '?x=', ''],
  [param.oneOf([10, 20], 10), '?x=20', 20],
  [param.oneOf(['a', 'b'], 'a'), '?x=c', 'a'],
  [param.list(param.int()), '?x=1&x=2', [1, 2]],
  [param.list(param.int()), '?x=1&x=b', []],
  [z.array(z.string()).optional(), '?x=a', ['a']],
  [z.string().transform(Number).optional(), '?x=a', undefined],
  [v.pipe(v.string(), v.transform(JSON.parse)), '?x={', undefined],
])('schema %# reads its key', (schema, search, value) => {
  expect(read(schema, search)).toEqual(value);
});

test('an optional param that is absent takes its default', () => {
  const lang = param.oneOf(['en', 'fr'], 'en');
  const routes = defineRoutes({ shop: route('/:lang?/shop', { params: { lang } }) });
  expect(matchUrl(routes, '/shop').params).toEqual({ lang: 'en' });
  expect(matchUrl(routes, '/de/shop')).toBeNull();
  expect(buildUrl(routes.shop)).toBe('/shop');
});

test('a value that would be read back as another is refused, but text may be trimmed', () => {
  const query = { on: z.coerce.boolean(), q: z.string().trim().optional() };
  const { a } = defineRoutes({ a: route('/a', { query }) });
  expect(errorOf(() => buildUrl(a, { on: false })).code).toBe('INVALID_PARAM');
  expect(buildUrl(a, { q: 'a ' })).toBe('/a?q=a%20');
});

test.each([
  ['zod', z.string().refine(async () => true)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error('no'))),
    ),
  ],
  ['a list', param.list(z.string().refine(async () => true))],
])('an async schema (%s) gets a clear error', async (_, schema) => {
  expect(errorOf(() => read(schema, '?x=a')).message).toMatch(/"x" of route "a".*async/);
  await tick();
});

test('a schema whose output is not JSON gets a clear error', () => {
  expect(errorOf(() => read(z.coerce.date(), '?x=2020-01-01')).message).toContain('JSON');
});
