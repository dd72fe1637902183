import fc from 'fast-check';
import { matchRoutes } from 'react-router';
import { buildUrl, defineRoutes, matchUrl, pushPath } from 'redux-named-routes';
import { createApp, errorOf, silence } from '../support/app';

const settings = { seed: 20261220, numRuns: 2000 };
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(..."%2Ff/.?#&=+ \\:\t'é") }),
);

describe('build, then match', () => {
  const routes = defineRoutes({ two: '/a/:x/:y', file: '/f/:x.json', rest: '/r/*' });
  const isLost = (text) => ['', '.', '..'].includes(text);

  function expectRoundTrip(route, params, query = {}) {
    const url = buildUrl(route, params, { query });
    const expected = { name: route.routeName, params, query };
    expect(matchUrl(routes, url)).toEqual(expected);
    // As a browser would rewrite it.
    const { pathname, search } = new URL(url, 'https://app.example');
    expect(pathname + search).toBe(url);
  }

  test('gives back any params and query, or refuses a segment that a URL loses', () => {
    const property = fc.property(anyText, anyText, anyText, anyText, (x, y, key, value) => {
      if (!isLost(x) && !isLost(y)) expectRoundTrip(routes.two, { x, y }, { [key]: value });
      else expect(errorOf(() => buildUrl(routes.two, { x, y })).code).toBe('INVALID_PARAM');
      if (x) expectRoundTrip(routes.file, { x });
    });
    fc.assert(property, settings);
  });

  test('gives back any splat without dot segments', () => {
    const property = fc.property(anyText, (text) => {
      fc.pre(!text.split('/').some((part) => part && isLost(part)));
      expectRoundTrip(routes.rest, { '*': text });
    });
    fc.assert(property, settings);
  });

  test('holds through a store', () => {
    const app = createApp({ routes });
    const property = fc.property(anyText, anyText, (x, q) => {
      fc.pre(!isLost(x));
      app.dispatch(pushPath(routes.two, { x, y: 'y' }, { query: { q } }));
      expect(app.state()).toMatchObject({ params: { x }, query: { q }, path: app.address() });
    });
    fc.assert(property, { ...settings, numRuns: 500 });
  });
});

describe('on random tables', () => {
  const segment = fc.constantFrom(
    'a',
    'b',
    'B',
    'é',
    'a?',
    'b?',
    ':',
    ':',
    ':?',
    ':.json',
    'a.json',
  );
  const pattern = fc
    .tuple(fc.array(segment, { maxLength: 4 }), fc.constantFrom('', '', '', '/*', '/'))
    .map(([segments, end]) => {
      const path = segments.map((text, i) => `/${text.replace(':', `:p${i}`)}`).join('');
      return path + end || '/';
    });
  const table = fc.array(pattern, { minLength: 1, maxLength: 8 });
  const words = ['a', 'A', 'b', 'c', 'a.json', 'c.JSON'];
  const define = (patterns) =>
    defineRoutes(Object.fromEntries(patterns.map((p, i) => [`r${i}`, p])));
  beforeEach(() => silence('warn'));

  test('matchUrl picks the route that React Router picks, with its params', () => {
    const url = fc
      .tuple(
        fc.array(fc.constantFrom(...words, '%C3%89', 'a%2Fb', ''), { maxLength: 4 }),
        fc.boolean(),
      )
      .map(([segments, slash]) => `/${segments.join('/')}${slash ? '/' : ''}`);
    let matched = 0;
    const property = fc.property(table, fc.array(url, { minLength: 5 }), (patterns, urls) => {
      const routes = define(patterns);
      const theirs = patterns.map((path, i) => ({ path, id: `r${i}` }));
      for (const pathname of urls) {
        const expected = matchRoutes(theirs, { pathname })?.[0];
        const match = matchUrl(routes, pathname);
        expect([match?.name, match?.params]).toEqual([expected?.route.id, expected?.params]);
        if (match) matched++;
      }
    });
    fc.assert(property, settings);
    expect(matched).toBeGreaterThan(settings.numRuns);
  });

  test('a URL that is built is read back with the same values', () => {
    let built = 0;
    const values = fc.array(fc.constantFrom(...words, undefined), { minLength: 5, maxLength: 5 });
    const property = fc.property(table, values, (patterns, texts) => {
      const routes = define(patterns);
      patterns.forEach((source, i) => {
        const keys = source.match(/p\d|\*/g) ?? [];
        const params = Object.fromEntries(keys.map((key, k) => [key, texts[k]]));
        let url;
        try {
          url = buildUrl(routes[`r${i}`], params);
        } catch (error) {
          return expect(error.code).toMatch(/^(MISSING|INVALID)_PARAM$/);
        }
        built++;
        const given = (record) => Object.values(record).filter(Boolean);
        expect(given(matchUrl(routes, url).params)).toEqual(given(params));
      });
    });
    fc.assert(property, settings);
    expect(built).toBeGreaterThan(settings.numRuns);
  });
});
