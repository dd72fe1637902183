import fc from 'fast-check';
import { buildUrl, defineRoutes, matchUrl, param, pushPath, route } from 'redux-named-routes';
import { z } from 'zod';
import { createApp, errorOf } from '../support/app';

function declare(text, schemas?) {
  const routes = defineRoutes({
    a: route('/:x', { params: { x: param.template(text, schemas) } }),
  });
  return {
    read: (url) => matchUrl(routes, url)?.params.x,
    build: (x) => buildUrl(routes.a, { x }),
  };
}

const id = param.int();

test.each([
  ['{id}-{title}', { id }, '/7-my-post', { id: 7, title: 'my-post' }],
  ['{id}-{title}', { id }, '/-7--', { id: -7, title: '-' }],
  ['@{handle}', {}, '/@alice', { handle: 'alice' }],
  ['@{handle}', {}, '/@a%40b%2Fc', { handle: 'a@b/c' }],
  ['{from}...{to}', {}, '/v1.2...dev...x', { from: 'v1.2', to: 'dev...x' }],
  ['{name}.tar', {}, '/a.tar.tar', { name: 'a.tar' }],
  ['{a}1{b}2{c}', {}, '/x1y2z', { a: 'x', b: 'y', c: 'z' }],
  ['{a}:$+,;=({b})', {}, '/x:$+,;=(y)', { a: 'x', b: 'y' }],
  ['{a} é?#%{b}', {}, '/x%20%C3%A9%3F%23%25y', { a: 'x', b: 'y' }],
  ['p{n}', { n: z.coerce.number() }, '/p2', { n: 2 }],
  ['in-{ids}', { ids: param.list(id, { separator: '_' }) }, '/in-1_2', { ids: [1, 2] }],
])('%s with %#: reads and builds its URL', (text, schemas, url, value) => {
  const { read, build } = declare(text, schemas);
  expect(read(url)).toEqual(value);
  expect(build(value)).toBe(url);
});

test('its own text may come escaped, or in another letter case', () => {
  expect(declare('@{handle}').read('/%40alice')).toEqual({ handle: 'alice' });
  expect(declare('v{name}').read('/VeNeXt')).toEqual({ name: 'eNeXt' });
});

test.each(['/7', '/7-', '/-post', '/x-post', '/7-a/b'])('{id}-{title} turns down %s', (url) => {
  expect(declare('{id}-{title}', { id }).read(url)).toBeUndefined();
});

test('leaves what it turns down to the next route, which can’t build its URLs', () => {
  const routes = defineRoutes({
    user: route('/:user', { params: { user: param.template('@{handle}') } }),
    page: '/:slug',
  });
  expect(['/@ada', '/ada'].map((url) => matchUrl(routes, url).name)).toEqual(['user', 'page']);
  expect(errorOf(() => buildUrl(routes.page, '@ada')).message).toContain('route "user"');
});

test('serves a query key too', () => {
  const size = param.template('{w}x{h}', { w: id, h: id });
  const routes = defineRoutes({ a: route('/a', { query: { size } }) });
  expect(buildUrl(routes.a, { size: { w: 4, h: 3 } })).toBe('/a?size=4x3');
  expect(matchUrl(routes, '/a?size=4x3').query).toEqual({ size: { w: 4, h: 3 } });
});

test('keeps its spelling in the history, through a redirect', () => {
  const params = { user: param.template('@{handle}') };
  const routes = defineRoutes({
    home: '/',
    user: route('/:user', { params, base: 'posts' }, { posts: 'posts' }),
  });
  const { store, history } = createApp({ routes });
  store.dispatch(pushPath(routes.user, { user: { handle: 'ada' } }));
  expect(history.location.pathname).toBe('/@ada/posts');
  expect(store.getState().routing.params).toEqual({ user: { handle: 'ada' } });
});

test.each([
  [{ a: 'x-y', b: 'z' }, 'read back as another value'],
  [{ a: 'x', b: '' }, 'text of the form {a}-{b}'],
  [{ a: 'x' }, 'an object with "b"'],
  [{ a: 'x', b: 'y', c: 'z' }, 'read back as another value'],
  ['x-y', 'an object with "a"'],
])('refuses to build %j', (value, reason) => {
  const error = errorOf(() => declare('{a}-{b}').build(value));
  expect(error).toMatchObject({ code: 'INVALID_PARAM', message: expect.stringContaining(reason) });
});

test.each([
  [undefined, undefined, 'parts in braces'],
  ['@:handle', undefined, 'parts in braces'],
  ['{a}-{b', undefined, 'parts in braces'],
  ['{a}/{b}', undefined, 'one segment'],
  ['{a}{b}', undefined, 'text between'],
  ['{a}-{a}', undefined, 'a name of its own'],
  ['{__proto__}', undefined, 'a name of its own'],
  ['{a}', { b: id }, "a part's name"],
  ['{a}', { a: param.int }, 'a schema'],
  ['{a}', null, 'an object of schemas'],
])('refuses the template %j with %j', (text, schemas, expected) => {
  const error = errorOf(() => param.template(text, schemas));
  expect(error.code).toBe('INVALID_PATTERN');
  expect(error.message).toContain(expected);
});

test('an async schema for a part gets a clear error', () => {
  const { read } = declare('@{a}', { a: z.string().refine(async () => true) });
  expect(errorOf(() => read('/@x')).message).toContain('async');
});

test('gives up on a long segment that a backtracking search would never finish', () => {
  const { read } = declare('{a}-{b}-{c}-{d}-{e}!');
  const url = `/${'-'.repeat(100_000)}`;
  expect(read(url)).toBeUndefined();
  // So it wasn't turned down for its length.
  expect(read(`${url}!`).e).toHaveLength(100_000 - 8);
});

describe('what is built reads back', () => {
  const settings = { seed: 24, numRuns: 2000 };
  const textOf = (letters, minLength) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength: 3 });
  const OWN = "-.@:%?#&=+ \\^$(|'1é";

  /** `part` gives the values of three parts. */
  const cases = (part) =>
    fc
      .tuple(textOf(OWN, 0), textOf(OWN, 1), textOf(OWN, 1), textOf(OWN, 0), part, part, part)
      .map(([head, first, second, end, a, b, c]) => ({
        ...declare(`${head}{a}${first}{b}${second}{c}${end}`),
        value: { a, b, c },
      }));

  function expectReadBack({ read, build, value }) {
    const url = build(value);
    expect(read(url)).toEqual(value);
    // As a browser would rewrite it.
    expect(read(new URL(url, 'http://localhost').pathname)).toEqual(value);
  }

  test('always, if no part has the template’s own characters', () => {
    fc.assert(fc.property(cases(textOf('aF2/{}\n商😀', 1)), expectReadBack), settings);
  });

  test('or building throws, whatever the parts', () => {
    const part = fc.oneof(textOf(OWN, 0), fc.string({ unit: 'binary' }));
    let built = 0;
    const check = (given) => {
      try {
        given.build(given.value);
      } catch (error) {
        return expect(error.code).toBe('INVALID_PARAM');
      }
      built++;
      expectReadBack(given);
    };
    fc.assert(fc.property(cases(part), check), settings);
    expect(built).toBeGreaterThan(settings.numRuns / 4);
  });
});
