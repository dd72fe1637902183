// A route is parsed, and placed in the matcher, when it is first used. Nothing may depend on when.
import fc from 'fast-check';
import { buildUrl, defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import { errorOf } from '../support/app';

const settings = { seed: 20261224, numRuns: 500 };

// In development, the checks for mistakes read every route at once.
beforeEach(() => {
  jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
});

const pathOf = (...segments) =>
  fc.array(fc.constantFrom(...segments), { maxLength: 3 }).map((list) => `/${list.join('/')}`);

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    return error.code;
  }
}

test.each([
  '/a/:id/b/:id',
  '/:id/:id/',
  '/:__proto__',
  '/a//b',
  '/a/../b',
  '/*/a',
  '/a/*/',
  '/a#b',
  '/a\ud800',
])('%j is refused at definition', (pattern) => {
  expect(errorOf(() => defineRoutes({ bad: pattern })).code).toBe('INVALID_PATTERN');
});

test('a pattern that was accepted is never refused later', () => {
  const patterns = pathOf('a', 'b-c', ':x', ':x-y', ':xy', ':_', ':__proto__', '', '.', '*', 'a?');
  const property = fc.property(patterns, (pattern) => {
    const routes = outcomeOf(() => defineRoutes({ page: pattern }));
    fc.pre(routes !== 'INVALID_PATTERN');
    expect(outcomeOf(() => buildUrl(routes.page))).not.toBe('INVALID_PATTERN');
  });
  fc.assert(property, settings);
});

test('a param is refused if it spells a route that nothing has used yet', () => {
  const routes = defineRoutes({ show: '/a/:id', create: '/a/New' });
  expect(errorOf(() => buildUrl(routes.show, 'new')).code).toBe('INVALID_PARAM');

  const optional = defineRoutes({ show: '/a/:id', create: '/a/new?' });
  expect(errorOf(() => buildUrl(optional.show, 'new')).code).toBe('INVALID_PARAM');

  const files = defineRoutes({ show: '/a/:id', file: '/a/:name.json' });
  expect(errorOf(() => buildUrl(files.show, 'x.json')).code).toBe('INVALID_PARAM');
});

test('a match or a URL is the same on a new registry as after any others', () => {
  const declaration = fc.tuple(
    pathOf('a', 'b', 'b?', ':x', ':y', ':y?', ':x.json', '*'),
    fc.constantFrom({}, {}, { params: { x: param.int() } }),
  );
  const value = fc.constantFrom('a', 'b', '7', '7.json');
  const call = fc.oneof(
    pathOf('a', 'b', '7', '7.json').map((url) => (routes) => matchUrl(routes, url)),
    fc.tuple(fc.nat(5), fc.record({ x: value, y: value })).map(
      ([position, params]) =>
        (routes) =>
          buildUrl(routes[position], params),
    ),
  );
  const declarations = fc.array(declaration, { minLength: 6, maxLength: 6 });
  const property = fc.property(declarations, fc.array(call, { minLength: 5 }), (list, calls) => {
    const isValid = ([pattern]) => outcomeOf(() => defineRoutes({ pattern })) !== 'INVALID_PATTERN';
    const tree = list.map((it) => (isValid(it) ? route(...it) : '/other'));
    const define = () => defineRoutes({ ...tree });
    const used = define();
    for (const ask of calls) {
      expect(outcomeOf(() => ask(used))).toEqual(outcomeOf(() => ask(define())));
    }
  });
  fc.assert(property, settings);
});
