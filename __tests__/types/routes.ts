import { configureStore } from '@reduxjs/toolkit';
import {
  buildUrl,
  createRouting,
  createRoutingSelectors,
  defineRoutes,
  listRoutes,
  param,
  pushPath,
  replacePath,
  route,
  selectIsActive,
  selectParams,
  selectQuery,
  updateQuery,
  type RoutingState,
} from 'redux-named-routes';
import * as v from 'valibot';
import { z } from 'zod';
import { expectType, type Equal } from './expectType.js';

enum Help {
  faq = 'faq',
  topic = 'topics/:topic',
}
const comments = { list: 'comments', show: 'comments/:commentId' } as const;

export const routes = defineRoutes({
  home: '/',
  login: route('/login', { meta: { title: 'Log in' } }),
  users: {
    index: route('/users', { query: { page: param.int(1), tag: param.list(), q: param.string() } }),
    new: '/users/new',
    show: route('/users/:id', { params: { id: param.int() } }, { edit: 'edit', comments }),
    posts: { show: '/users/:id/posts/:postId' },
  },
  settings: route(
    '/settings',
    { base: 'profile' },
    { profile: 'profile', billing: '/settings/billing', name: 'name', length: 'length' },
  ),
  help: route('/help', {}, Help),
  shop: '/:lang?/shop',
  files: '/files/*',
  report: '/reports/:id.json',
  order: route('/orders/:id', {
    params: { id: z.coerce.number() },
    query: {
      sort: z.enum(['asc', 'desc']).default('asc'),
      size: z.coerce.number().default(10),
      from: z.coerce.number(),
      view: v.optional(v.picklist(['grid', 'list']), 'grid'),
      ids: param.list(param.int()),
      mode: param.oneOf(['a', 'b'], 'a'),
    },
  }),
});

// Patterns and names are literal types.
expectType<Equal<typeof routes.users.show.edit.absolutePath, '/users/:id/edit'>>();
expectType<Equal<typeof routes.users.absolutePath, '/users'>>();
expectType<Equal<typeof routes.help.topic.absolutePath, '/help/topics/:topic'>>();
expectType<Equal<typeof routes.settings.base.routeName, 'settings.profile'>>();
expectType<Equal<typeof routes.login.meta.title, 'Log in'>>();
const more = routes.users.show.concatRoutes(Help);
expectType<Equal<typeof more.topic.absolutePath, '/users/:id/topics/:topic'>>();
const nested = defineRoutes({ old: routes.users });
expectType<Equal<typeof nested.old.show.edit.routeName, 'old.show.edit'>>();

pushPath(routes.home);
pushPath(routes.users);
pushPath(routes.users.show, 42);
pushPath(nested.old.show, 42);
pushPath(more.topic, { id: 1, topic: 'x' });
pushPath(routes.users.show.comments.show, { id: 1, commentId: 2 });
pushPath(routes.users.posts.show, { id: 1, postId: 'x' }, { query: { a: 1 }, hash: 'h', state: 1 });
pushPath(routes.users.index, { page: 2 }, { query: { tag: ['a'], other: true } });
pushPath(routes.login, {}, { query: { next: '/' } });
pushPath(routes.shop);
pushPath(routes.shop, 'fr');
pushPath(routes.files, 'a/b');
pushPath(routes.report, { id: 1 });
pushPath({ name: 'users.show', params: { id: 42 } });
pushPath('/foo/bar?x=5', { any: 'state' }, { avoidRouterUpdate: true });
pushPath('/users/:id', 42);
pushPath('/wiki/:smile');
pushPath('/a' as string, { any: { nested: 'state' } });
pushPath(`/users/${42 as number}`, { any: 'state' });
listRoutes(routes).map((each) => pushPath(each));
updateQuery({ page: 2, tag: undefined }, { replace: true });
buildUrl(routes.users.show, { id: 1, sortBy: 'name' });
buildUrl(routes.home, { sortBy: 'name' });
buildUrl('/users/:id', 1, { hash: 'top' });

// @ts-expect-error a missing param
pushPath(routes.users.show);
// @ts-expect-error one of two params is missing
pushPath(routes.users.posts.show, { id: 1 });
// @ts-expect-error an extra param
pushPath(routes.users.show, { id: 1, extra: 2 });
// @ts-expect-error a param for a route that has none
pushPath(routes.home, { id: 1 });
// @ts-expect-error a bare value for a route that has no param
pushPath(routes.home, 1);
// @ts-expect-error a misspelt param
replacePath(routes.users.show, { di: 1 });
// @ts-expect-error a mistyped param
pushPath(routes.users.show, 'x');
// @ts-expect-error a child inherits its parent's schema
pushPath(routes.users.show.edit, { id: 'x' });
// @ts-expect-error a bare value for two params
pushPath(routes.users.posts.show, 1);
// @ts-expect-error an unknown route
pushPath(routes.users.missing);
// @ts-expect-error a group without an index
pushPath(routes.users.posts);
// @ts-expect-error a misspelt param of a pattern
pushPath('/users/:id', { di: 1 });
// @ts-expect-error a mistyped query key
pushPath(routes.users.index, {}, { query: { page: 'two' } });
// @ts-expect-error a value outside the enum
buildUrl(routes.order, 1, { query: { sort: 'up' } });
// @ts-expect-error a missing param
buildUrl('/users/:id', { sortBy: 'name' });
// @ts-expect-error a reserved key
defineRoutes({ a: { routeName: '/a' } });
// @ts-expect-error a base that is no child
route('/a', { base: 'c' }, { b: 'b' });
// @ts-expect-error a schema whose output is not JSON
route('/a', { query: { day: z.coerce.date() } });

const routing = createRouting({ routes });
const store = configureStore({
  reducer: { routing: routing.reducer, user: (): string | null => null },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});
routing.start(store);
const state = store.getState();

export const user = selectParams(state, routes.users.show);
expectType<Equal<typeof user, { id: number } | undefined>>();
export const post = selectParams(state, routes.users.posts);
expectType<Equal<typeof post, { id: string; postId: string } | undefined>>();
export const shop = selectParams(state, routes.shop);
expectType<Equal<typeof shop, { lang?: string } | undefined>>();
export const list = selectQuery(state, routes.users.index)!;
expectType<Equal<[typeof list.page, typeof list.tag], [number, string[]]>>();
expectType<Equal<typeof list.q, string | undefined>>();
export const order = selectQuery(state, routes.order)!;
expectType<Equal<[typeof order.sort, typeof order.size], ['asc' | 'desc', number]>>();
expectType<Equal<[typeof order.from, typeof order.view], [number | undefined, 'grid' | 'list']>>();
expectType<Equal<[typeof order.ids, typeof order.mode], [number[], 'a' | 'b']>>();
selectIsActive(state, routes.users.show, 1);
selectIsActive(state, routes.users.posts, { id: 1 });
selectIsActive(state, routes.users.posts.show, { id: 1 });

const selectRouter = (root: { router: RoutingState }) => root.router;
createRouting({ routes, selectRoutingState: selectRouter });
createRouting({ routes, selectRoutingState: (root) => root.router });
// @ts-expect-error the slice is elsewhere
createRoutingSelectors(selectRouter).selectPath(state);

routing.on.withTypes<typeof state, typeof store.dispatch>()(routes.users.show, {
  guard: ({ getState, to }) =>
    getState().user ? true : replacePath(routes.login, {}, { query: { next: to.path } }),
  load: async ({ params, signal }) => params.id.toFixed() + signal.aborted,
  onLeave: ({ from }) => from.path,
});
// @ts-expect-error a guard must answer
routing.on(routes.users, { guard: () => {} });
// @ts-expect-error a missing param
void routing.preload(routes.users.show);

const added = routing.addRoutes({ admin: route('/admin/:id', { params: { id: param.int() } }) });
pushPath(added.admin, 1);
pushPath(routing.addRoutes(more).faq, 1);
// @ts-expect-error added routes are typed too
pushPath(added.admin, 'x');
