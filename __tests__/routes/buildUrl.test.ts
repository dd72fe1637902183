import { buildUrl, defineRoutes, param, route, RoutingError } from 'redux-named-routes';
import { errorOf, routes } from '../support/app';

test('a group builds its index', () => {
  expect(buildUrl(routes.users)).toBe('/users');
  expect(errorOf(() => buildUrl(routes.users.posts)).code).toBe('UNKNOWN_ROUTE');
});

test('a trailing slash in the pattern is kept', () => {
  expect(buildUrl('/users/:id/', 1)).toBe('/users/1/');
});

test('extra keys become snake_case, but a declared key keeps its spelling', () => {
  const { list } = defineRoutes({ list: route('/l', { query: { pageSize: param.int() } }) });
  expect(buildUrl(list, { pageSize: 5, userID: 1, HTMLMode: true })).toBe(
    '/l?pageSize=5&user_id=1&html_mode=true',
  );
});

test('text stays text in the query and the hash', () => {
  expect(buildUrl('/s', {}, { query: { 'a=b': "<i>'#" }, hash: '#a b"' })).toBe(
    '/s?a%3Db=%3Ci%3E%27%23#a%20b%22',
  );
});

test('an error names the route, the param, the value and the fix', () => {
  const error = errorOf(() => buildUrl(routes.users.show, {}));
  expect(error).toBeInstanceOf(RoutingError);
  expect(error.message).toBe(
    'Expected the param "id" for route "users.show", but got undefined. Pass a value.',
  );
});

test.each([
  ['/a/:x/:y', 1, 'MISSING_PARAM'],
  ['/a', 1, 'INVALID_PARAM'],
  ['/a/:constructor', {}, 'MISSING_PARAM'],
  ['/a/:x', NaN, 'INVALID_PARAM'],
  ['/a/:x', [1], 'INVALID_PARAM'],
  ['/a/:x', new Date(0), 'INVALID_PARAM'],
  ['/a/:x', '.', 'INVALID_PARAM'],
  ['/a/:x?', '', 'INVALID_PARAM'],
  ['/a/:x', '\ud800', 'INVALID_PARAM'],
  ['/a', { q: { nested: 1 } }, 'INVALID_PARAM'],
  ['/a/:x', 'x'.repeat(131_072), 'URL_TOO_LONG'],
  ['https://other.example/:x', 1, 'INVALID_PATTERN'],
  [undefined, 1, 'UNKNOWN_ROUTE'],
])('refusal %#: %s', (pattern, params, code) => {
  expect(errorOf(() => buildUrl(pattern, params)).code).toBe(code);
});

describe('a URL that would be read as other params is refused', () => {
  const tree = defineRoutes({
    new: '/u/new',
    user: '/u/:name',
    data: '/u/:name.json',
    id: route('/p/:id', { params: { id: param.int() } }),
    slug: '/p/:slug',
    files: '/f/*',
    folder: '/f',
    readme: '/f/docs/:page',
  });

  test.each([
    [tree.user, 'new', 'new'],
    [tree.user, 'NEW', 'new'],
    [tree.user, 'a.json', 'data'],
    [tree.slug, '42', 'id'],
    [tree.files, 'docs/a', 'readme'],
  ])('%#: it would belong to another route', (to, value, other) => {
    const error = errorOf(() => buildUrl(to, value));
    expect(error.code).toBe('INVALID_PARAM');
    expect(error.message).toContain(`route "${other}"`);
  });

  test('a skipped optional param would take the next value', () => {
    expect(errorOf(() => buildUrl('/:lang?/*', { '*': 'a/b' })).code).toBe('MISSING_PARAM');
  });

  test('near misses are built', () => {
    expect(buildUrl(tree.user, 'docs')).toBe('/u/docs');
    expect(buildUrl(tree.slug, '4x')).toBe('/p/4x');
    expect(buildUrl(tree.files, '')).toBe('/f');
    expect(buildUrl(routes.repo, 'issues')).toBe('/repo/issues');
    const lang = param.oneOf(['en', 'fr']);
    const { docs } = defineRoutes({ docs: route('/:lang?/*', { params: { lang } }) });
    expect(buildUrl(docs, { '*': 'a/b' })).toBe('/a/b');
  });
});
