import { buildUrl, defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import * as yup from 'yup';
import { errorOf } from '../support/app';
import { compile } from '../support/tsc';

function declare(x) {
  const routes = defineRoutes({ a: route('/a', { query: { x } }) });
  return {
    read: (search) => matchUrl(routes, `/a${search}`).query.x,
    write: (value) => buildUrl(routes.a, { x: value }).slice(2),
  };
}

test('a Yup schema reads a param, or leaves the URL to the next route', () => {
  const id = yup.number().integer().required();
  const routes = defineRoutes({ id: route('/:id', { params: { id } }), slug: '/:slug' });
  expect(matchUrl(routes, '/7')).toMatchObject({ name: 'id', params: { id: 7 } });
  expect(matchUrl(routes, '/x').name).toBe('slug');
  expect(buildUrl(routes.id, 7)).toBe('/7');
});

test('its default stands in for a bad value, and stays out of the URL', () => {
  const { read, write } = declare(yup.number().min(1).default(1));
  expect(['', '?x=0', '?x=a', '?x=2'].map(read)).toEqual([1, 1, 1, 2]);
  expect([1, 2].map(write)).toEqual(['', '?x=2']);
});

test('a value that it refuses gets Yup’s own message', () => {
  const { write } = declare(yup.number().min(1, 'Pages start at 1'));
  expect(errorOf(() => write(0)).message).toContain('Pages start at 1');
});

test.each([
  ['an array', yup.array(yup.number()), '?x=1', [1]],
  ['a lazy schema', yup.lazy(() => yup.boolean()), '?x=true', true],
  ['param.list', param.list(yup.number()), '?x=1&x=2', [1, 2]],
  ['param.json', param.json(yup.object({ a: yup.number() })), '?x=%7B%22a%22:1%7D', { a: 1 }],
  ['param.template', param.template('p{n}', { n: yup.number() }), '?x=p2', { n: 2 }],
])('it works in %s', (_, schema, search, value) => {
  const { read, write } = declare(schema);
  expect(read(search)).toEqual(value);
  expect(write(value)).toBe(search);
});

test('an async test still gets the error that says so', () => {
  const { read } = declare(yup.string().test(async () => true));
  expect(errorOf(() => read('?x=a')).message).toMatch(/"x" of route "a".*async/);
});

test('it types its param', () => {
  const source = `
    import { defineRoutes, route, type ParamsOf } from 'redux-named-routes';
    import { number } from 'yup';
    const routes = defineRoutes({ a: route('/:id', { params: { id: number().required() } }) });
    export const good: ParamsOf<typeof routes.a> = { id: 7 };
    // @ts-expect-error
    export const bad: ParamsOf<typeof routes.a> = { id: '7' };`;
  expect(compile({ 'app.ts': source })).toEqual({ status: 0, output: '' });
});
