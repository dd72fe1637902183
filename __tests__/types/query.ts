import {
  buildUrl,
  defineRoutes,
  param,
  pushPath,
  route,
  updateQuery,
  type ParamsOf,
  type QueryOf,
  type QueryRequest,
} from 'redux-named-routes';
import { z } from 'zod';
import { expectType, type Equal } from './expectType.js';

const sort = z.object({ by: z.enum(['name', 'age']), desc: z.boolean() });
type Sort = { by: 'name' | 'age'; desc: boolean };

const routes = defineRoutes({
  home: '/',
  issues: route(
    '/:lang?/issues',
    {
      query: {
        labels: param.list(param.string(), { separator: ',', default: ['open'] }),
        sort: param.json(sort),
        order: param.json(sort, { by: 'name', desc: false }),
        ranking: param.json(sort.default({ by: 'age', desc: true })),
        anything: param.json(),
        range: param.codec({
          parse: (text) => text.split('-').map(Number),
          stringify: (value) => value.join('-'),
          default: [0, 100],
        }),
        size: param.codec({
          parse: (text) => +text || undefined,
          stringify: (value) => value.toFixed(),
        }),
      },
      retain: ['labels', 'lang'],
    },
    { peek: route(':id', { params: { id: param.matching(/\d+/) } }) },
  ),
  report: route('/report/:sort', { params: { sort: param.json(sort) } }),
});

type Query = QueryOf<typeof routes.issues>;
expectType<Equal<[Query['labels'], Query['range']], [string[], number[]]>>();
expectType<Equal<[Query['sort'], Query['size']], [Sort | undefined, number | undefined]>>();
expectType<Equal<[Query['order'], Query['ranking']], [Sort, Sort]>>();
expectType<Equal<ParamsOf<typeof routes.issues.peek>, { id: string; lang?: string }>>();

pushPath(routes.issues, { lang: null }, { query: { sort: { by: 'age', desc: true }, other: 1 } });
pushPath(routes.issues, { anything: { a: [1] }, labels: [] });
buildUrl(routes.report, { sort: { by: 'age', desc: true } });
updateQuery(routes.issues, { labels: [], sort: null, range: [1, 2] }, { replace: true });
updateQuery(routes.issues.peek, { order: { by: 'age', desc: true } });
updateQuery(routes.home, { any: 1 });

// @ts-expect-error a misspelt key
updateQuery(routes.issues, { lables: [] });
// @ts-expect-error a mistyped value
updateQuery(routes.issues, { sort: { by: 'size', desc: true } });
// @ts-expect-error no changes
updateQuery(routes.issues);
// @ts-expect-error a mistyped value
pushPath(routes.issues, {}, { query: { range: 'wide' } });
// @ts-expect-error a bare object would be taken for the params
buildUrl(routes.report, { by: 'age', desc: true });
// @ts-expect-error a default of another type
param.list(param.int(), { default: ['a'] });
// @ts-expect-error a default that the schema wouldn't give
param.json(sort, { by: 'size', desc: true });
const day = param.codec({ parse: (text) => new Date(text), stringify: String });
// @ts-expect-error a value that is not JSON
route('/a', { query: { day } });

// Routes of different types can share a list.
export const menu = [{ to: routes.issues }, { to: routes.report }];

// The form without a route can still be wrapped, and passed as a function.
type Changes = Parameters<typeof updateQuery>[0];
export const forward = (...args: Parameters<typeof updateQuery>) => updateQuery(...args);
export const replaceWith = <Some extends Changes>(changes: Some) =>
  updateQuery(changes, { replace: true });
export const create: (changes: Changes) => { payload: QueryRequest } = updateQuery;

const posts = defineRoutes({
  post: route('/:slug', { params: { slug: param.template('{id}-{title}', { id: param.int() }) } }),
  user: route('/u/:user', { params: { user: param.template('@{handle}') } }),
});
expectType<Equal<ParamsOf<typeof posts.post>, { slug: { id: number; title: string } }>>();
expectType<Equal<ParamsOf<typeof posts.user>, { user: { handle: string } }>>();
buildUrl(posts.post, { slug: { id: 7, title: 'my-post' } });
// @ts-expect-error The id is a number.
buildUrl(posts.post, { slug: { id: '7', title: 'my-post' } });
// @ts-expect-error The title is missing.
buildUrl(posts.post, { slug: { id: 7 } });
// @ts-expect-error The parts go under the param's name.
pushPath(posts.user, { handle: 'alice' });
// @ts-expect-error The template has no such part.
param.template('{id}-{title}', { di: param.int() });
