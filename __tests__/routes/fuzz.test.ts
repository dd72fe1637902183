import fc from 'fast-check';
import {
  buildUrl,
  defineRoutes,
  isInternalPath,
  matchUrl,
  pushPath,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, routes, silence } from '../support/app';

const ORIGIN = 'https://app.example';
const settings = { seed: 20261220, numRuns: 3000 };
// prettier-ignore
const pieces = fc.constantFrom(
  '/', '/', '//', '\\', '.', '..', '%2e', '%', '%E0%A4%A', '%2F', '%00', '?', '#', '&', '=', ':', '*', '@',
  ' ', '\t', '\n', '\r', '\0', '\x1f', '\x7f', '\u2028', '\ud800', '\udc00', '😀', 'é',
  'users', 'member', 'app', '1', 'page', 'tag', '__proto__', 'constructor', '[x]', 'java', 'script:', 'https:',
  'other.example',
);
const text = fc.array(pieces, { maxLength: 8 }).map((parts) => parts.join(''));
const url = fc.oneof(text, ...['/', '/app/', '/users?'].map((start) => text.map((t) => start + t)));
const originOf = (href) => new URL(href, `${ORIGIN}/app/`).origin;

const prototypeKeys = Reflect.ownKeys(Object.prototype);
afterEach(() => expect(Reflect.ownKeys(Object.prototype)).toEqual(prototypeKeys));

function expectPlain({ params, query }) {
  for (const values of [params, query])
    expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
}

test('matchUrl never throws', () => {
  const property = fc.property(url, (input) => {
    const match = matchUrl(routes, input);
    if (match) expectPlain(match);
  });
  fc.assert(property, settings);
});

test('a URL from outside never throws, and nothing built on it leaves the origin', () => {
  const property = fc.property(url, fc.constantFrom(undefined, '/app'), (input, basename) => {
    const app = createApp({ history: null, url: input, basename });
    expectPlain(app.state());
    expect(JSON.parse(JSON.stringify(app.state()))).toEqual(app.state());
    app.dispatch(updateQuery({ q: 'x' }));
    expect(app.state().query.q).toBe('x');
    expect(isInternalPath(app.state().path)).toBe(true);
    expect(originOf(app.routing.createHref(app.state().path))).toBe(ORIGIN);
  });
  fc.assert(property, settings);
});

test('a pushed text stays in the origin, spelt as a browser would, or is refused whole', () => {
  const app = createApp();
  const property = fc.property(url, (input) => {
    const before = app.state();
    try {
      app.dispatch(pushPath(input));
    } catch (error) {
      expect(error.code).toMatch(/^(EXTERNAL_URL|INVALID_PARAM)$/);
      return expect([app.state(), app.address()]).toEqual([before, before.path]);
    }
    const { origin, pathname, search, hash } = new URL(app.address(), ORIGIN);
    expect([origin, pathname + search + hash]).toEqual([ORIGIN, app.state().path]);
  });
  fc.assert(property, settings);
});

test('what isInternalPath accepts stays in the origin', () => {
  const property = fc.property(
    url,
    (input) => !isInternalPath(input) || originOf(input) === ORIGIN,
  );
  fc.assert(property, settings);
});

test('a pattern is refused, or builds a URL in the origin that it matches', () => {
  silence('warn');
  const property = fc.property(url, (pattern) => {
    let tree;
    try {
      tree = defineRoutes({ only: pattern });
    } catch (error) {
      return expect(error.code).toBe('INVALID_PATTERN');
    }
    const keys = [...tree.only.absolutePath.matchAll(/\/:([\w-]+)/g)].map(([, key]) => [key, 'v']);
    const built = buildUrl(tree.only, Object.fromEntries(keys));
    expect(new URL(built, ORIGIN).href).toBe(ORIGIN + built);
    expect(matchUrl(tree, built).name).toBe('only');
  });
  fc.assert(property, settings);
});

test('__proto__ is an ordinary query key', () => {
  const app = createApp({ at: '/about?__proto__=a&__proto__=b&constructor=c' });
  app.dispatch(updateQuery({ x: 1 }));
  expect(Object.entries(app.state().query)).toEqual([
    ['__proto__', ['a', 'b']],
    ['constructor', 'c'],
    ['x', '1'],
  ]);
  expectPlain(app.state());
});

describe('the limit of 131,072 characters', () => {
  const ofLength = (length) => '/about?q='.padEnd(length, 'x');

  test('a URL at the limit works', () => {
    const app = createApp();
    app.dispatch(pushPath(ofLength(131_072)));
    expect(app.state().name).toBe('about');
  });

  test('a longer one is refused with a short message', () => {
    const app = createApp();
    for (const path of [ofLength(131_073), `/${'é'.repeat(30_000)}`]) {
      const error = errorOf(() => app.dispatch(pushPath(path)));
      expect(error.code).toBe('URL_TOO_LONG');
      expect(error.message.length).toBeLessThan(200);
    }
  });

  test('a longer one from outside matches nothing', () => {
    expect(matchUrl(routes, ofLength(131_073))).toBeNull();
    expect(createApp({ at: ofLength(131_073) }).state()).toMatchObject({ name: null, query: {} });
  });
});
