import fc from 'fast-check';
import { buildUrl, defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import * as v from 'valibot';
import { z } from 'zod';
import { errorOf } from '../support/app';

function declare(schema) {
  const routes = defineRoutes({ a: route('/a', { query: { x: schema } }) });
  return {
    read: (search) => matchUrl(routes, `/a${search}`).query.x,
    write: (x) => buildUrl(routes.a, {}, { query: { x } }).slice(2),
  };
}

const sort = z.object({ by: z.string(), desc: z.boolean() });
const byName = { by: 'name', desc: false };
const range = { parse: (text) => text.split('..').map(Number), stringify: (it) => it.join('..') };
const commas = (options) => param.list(param.string(), { separator: ',', ...options });
const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth);

describe('param.matching', () => {
  test.each([
    [/\d+/, '12', '12a'],
    [/cats|dogs/, 'dogs', 'catsup'],
    [/cats|dogs/, 'cats', 'hotdogs'],
    [/a|ab/, 'ab', 'abc'],
    [/\d+?/, '123', 'a1'],
    [/\d+/g, '12', 'a12'],
    [/\d+/y, '12', '12 '],
    [/^\d+$/m, '12', '12\nx'],
    [/^\d+$/m, '12', 'x\n12'],
    [/\d+/, '12', '12\n'],
    [/[a-z]+/i, 'Ab', 'A1'],
    [/\p{L}/u, '𝒜', '𝒜𝒜'],
    [/(.)\1/, 'aa', 'ab'],
  ])('%s takes %j, every time, and not %j', (regex, good, bad) => {
    const { read } = declare(param.matching(regex));
    const texts = [good, good, bad, good].map((text) => read(`?x=${encodeURIComponent(text)}`));
    expect(texts).toEqual([good, good, undefined, good]);
    expect(regex.lastIndex).toBe(0);
  });

  test('leaves a path that it turns down to the next route', () => {
    const routes = defineRoutes({
      id: route('/u/:id', { params: { id: param.matching(/\d+/) } }),
      slug: '/u/:slug',
    });
    expect(matchUrl(routes, '/u/007')).toMatchObject({ name: 'id', params: { id: '007' } });
    expect(matchUrl(routes, '/u/7b').name).toBe('slug');
  });

  test('takes a default', () => {
    expect(declare(param.matching(/\d+/, '0')).read('?x=a')).toBe('0');
  });
});

test.each([
  [commas(), ['a', 'b c'], '?x=a,b%20c'],
  [commas(), ['a,b', 'c\\'], '?x=a%5C,b,c%5C%5C'],
  [commas(), [], ''],
  [commas({ default: ['open'] }), ['open'], ''],
  [commas({ default: ['open'] }), [], '?x='],
  [param.list(param.string(), { default: ['open'] }), [], '?x='],
  [param.list(param.string(), { default: ['open'] }), ['a', ''], '?x=a&x='],
  [param.list(), ['', 'a,b'], '?x=&x=a%2Cb'],
  [param.list(param.int(), { separator: '-' }), [1, -2], '?x=1-%5C-2'],
  [param.list(param.json()), [{ a: 1 }, [2]], '?x=%7B%22a%22:1%7D&x=%5B2%5D'],
  [param.json(sort), byName, '?x=%7B%22by%22:%22name%22,%22desc%22:false%7D'],
  [param.json(sort, byName), { desc: false, by: 'name' }, ''],
  [param.json(sort.default(byName)), byName, ''],
  [param.json(sort.nullable(), null), null, ''],
  [param.json(), '1', '?x=%221%22'],
  [param.json(undefined, [1]), [], '?x=%5B%5D'],
  [param.json(undefined, true), false, '?x=false'],
  [param.codec({ ...range, default: [0, 100] }), [5, 10], '?x=5..10'],
  [param.codec({ ...range, default: [0, 100] }), [0, 100], ''],
])('schema %# writes %j as %j, and reads it back', (schema, value, search) => {
  const { read, write } = declare(schema);
  expect(write(value)).toBe(search);
  expect(read(search)).toEqual(value);
});

describe('a URL that was edited by hand', () => {
  const fussy = (text) => {
    if (text === 'throw') throw new Error('No');
    return text === 'ok' ? text : undefined;
  };

  test.each([
    [param.json(sort, byName), '{', byName],
    [param.json(sort, byName), '', byName],
    [param.json(sort, byName), '{"by":1}', byName],
    [param.json(v.object({ a: v.number() }), { a: 0 }), '{"a":"1"}', { a: 0 }],
    [param.json(sort.nullable(), null), '{', null],
    [param.json(undefined, 0), 'null', 0],
    [param.json(undefined, 0), '[1e999]', 0],
    [param.json(undefined, 0), '1&x=2', 0],
    [param.json(undefined, 0), nest(32), JSON.parse(nest(32))],
    [param.json(undefined, 0), nest(33), 0],
    [param.json(undefined, 0), nest(60_000), 0],
    [param.codec({ ...range, default: [0, 100] }), '5..b', [0, 100]],
    [param.codec({ parse: fussy, stringify: String, default: 'd' }), 'throw', 'd'],
    [param.codec({ parse: fussy, stringify: String, default: 'd' }), 'other', 'd'],
    [param.list(param.int(), { separator: ',', default: [1] }), '2,b', [1]],
    [commas(), 'a,b&x=c', ['a', 'b', 'c']],
    [commas(), 'a%2Cb', ['a', 'b']],
    [commas(), 'C:\\dir\\', ['C:\\dir\\']],
    [z.string().transform(range.parse).optional(), '5..b', undefined],
  ])('is read without a throw (%#)', (schema, text, value) => {
    expect(declare(schema).read(`?x=${text}`)).toEqual(value);
  });

  test('keeps __proto__ as an ordinary key', () => {
    const { read, write } = declare(param.json());
    const value = read('?x={"__proto__":{"admin":true}}');
    expect([Object.keys(value), value.admin, {}.admin]).toEqual([
      ['__proto__'],
      undefined,
      undefined,
    ]);
    expect(JSON.stringify(read(write(value)))).toBe('{"__proto__":{"admin":true}}');
  });
});

describe('building and then matching gives the value back, or building throws', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.string({ unit: fc.constantFrom(...',\\-%&=+#a '), maxLength: 4 }),
  );
  const texts = fc.array(text, { maxLength: 3 });
  const json = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }).filter((it) => it !== null);
  const pair = fc.tuple(fc.double(), fc.integer());
  const rounded = { parse: Number, stringify: (value) => value.toFixed(1) };

  test.each([
    ['json', param.json(), json],
    ['json with a default', param.json(undefined, []), json],
    ['json with a schema', param.json(sort, byName), fc.record({ by: text, desc: fc.boolean() })],
    ['a codec', param.codec({ ...range, default: [0, 100] }), pair],
    ['a lossy codec', param.codec(rounded), fc.integer().map((whole) => whole / 4)],
    ['a separator', commas(), texts],
    ['a long separator', commas({ separator: '--' }), texts],
    ['a default', param.list(param.string(), { default: ['a'] }), texts],
    ['a separator and a default', commas({ default: ['a'] }), texts],
    ['a list of json', param.list(param.json(), { separator: ',' }), fc.array(json)],
  ])('%s', (_, schema, values) => {
    const { read, write } = declare(schema);
    let built = 0;
    const roundTrip = fc.property(values, (value) => {
      let search;
      try {
        search = write(value);
      } catch (error) {
        return expect(error.code).toBe('INVALID_PARAM');
      }
      built++;
      // JSON has no negative zero.
      const expected = JSON.parse(JSON.stringify(value));
      expect(read(new URL(`http://localhost/a${search}`).search)).toEqual(expected);
    });
    fc.assert(roundTrip, { seed: 13, numRuns: 300 });
    expect(built).toBeGreaterThan(100);
  });
});

describe('a refusal gives the reason', () => {
  const cycle = {};
  cycle.self = cycle;
  const digit = v.pipe(v.string(), v.length(1, 'One digit only'));

  test('in full', () => {
    expect(errorOf(() => declare(param.int()).write('two')).message).toBe(
      'Expected a value that the schema accepts for "x" of route "a", but got "two". ' +
        'The schema says "Expected a whole number".',
    );
  });

  test.each([
    [param.number(), 'a', 'Expected a finite number'],
    [param.boolean(), 'yes', 'Expected true or false'],
    [param.oneOf(['a', 'b']), 'c', 'Expected one of a, b'],
    [param.matching(/\d+/), 'c', 'Expected text that matches /\\d+/'],
    [param.list(param.int()), [1, 1.5], 'Expected a whole number'],
    [z.string().min(3, 'Type three letters'), 'ab', 'Type three letters'],
    [digit, '12', 'One digit only'],
    [param.json(z.array(z.number('Numbers only'))), ['a'], 'Numbers only'],
    [param.json(), { day: new Date(0) }, 'but got an Object. The schema says "Expected JSON'],
    [param.json(), cycle, 'Expected JSON'],
    [param.json(), JSON.parse(nest(33)), 'nested at most 32 deep'],
    [param.json(sort), { ...byName, more: 1 }, 'read back as another value'],
    [commas(), 'a', 'Expected an array'],
    [commas(), [''], 'read back as another value'],
    [param.codec(range), 5, 'join is not a function'],
  ])('%#', (schema, value, reason) => {
    const error = errorOf(() => declare(schema).write(value));
    expect([error.code, error.message]).toEqual(['INVALID_PARAM', expect.stringContaining(reason)]);
  });
});

test.each([
  [() => param.matching('\\d+'), 'a regular expression'],
  [() => param.json({ by: 'name' }), 'Pass the default second'],
  [() => param.codec({ parse: Number }), 'Pass both functions'],
  [() => param.list({ separator: ',' }), 'Pass the options second'],
  [() => commas({ separator: '' }), 'a separator'],
  [() => commas({ default: 'open' }), 'an array as the default'],
  [
    () => declare(param.codec({ parse: () => new Date(0), stringify: String })).read('?x'),
    'a Date',
  ],
  [
    () =>
      declare(
        param.json(
          sort.refine(async () => true),
          byName,
        ),
      ).read('?x={"by":"","desc":true}'),
    'async',
  ],
])('a mistake in a declaration gets a clear error (%#)', (declareIt, advice) => {
  expect(errorOf(declareIt).message).toContain(advice);
});

describe('as a path param', () => {
  const routes = defineRoutes({
    json: route('/j/:x', { params: { x: param.json() } }),
    codec: route('/c/:x', { params: { x: param.codec({ ...range, default: [0, 1] }) } }),
    list: route('/l/:x', { params: { x: commas() } }),
    repeated: route('/r/:x', { params: { x: commas({ separator: undefined, default: ['a'] }) } }),
    taken: '/j/true',
  });

  test.each([
    ['json', { a: 'b/c?' }],
    ['json', 'text'],
    ['codec', [0, 1]],
    ['list', ['a/b', 'c,d']],
  ])('%s gives %j back', (name, x) => {
    expect(matchUrl(routes, buildUrl(routes[name], { x }))).toMatchObject({ name, params: { x } });
  });

  test.each([
    ['json', true],
    ['list', []],
    ['repeated', ['a', 'b']],
  ])('%s refuses %j', (name, x) => {
    expect(errorOf(() => buildUrl(routes[name], { x })).code).toBe('INVALID_PARAM');
  });
});
