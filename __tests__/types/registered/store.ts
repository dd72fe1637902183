import { configureStore, createListenerMiddleware, createSlice } from '@reduxjs/toolkit';
import {
  buildUrl,
  createRouting,
  createRoutingSelectors,
  defineLoader,
  goBackTo,
  isNavigationTo,
  locationChanged,
  navigate,
  pushPath,
  replacePath,
  selectPending,
  selectPrevious,
  selectQuery,
  selectRouteData,
  selectRouteName,
  updateQuery,
  type CheckedTarget,
  type NavigationArgs,
  type NavigationTarget,
  type RouteName,
  type RoutingState,
} from 'redux-named-routes';
import { takeLatest } from 'redux-saga/effects';
import { expectType, type Equal } from '../expectType.js';
import { later, routes } from './routes.js';

const seen = createSlice({
  name: 'seen',
  initialState: [] as number[],
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(locationChanged, (ids, { payload }) => {
        if (payload.name === 'users.show') ids.push(payload.params.id);
        // @ts-expect-error an unknown name
        if (payload.name === 'nope') ids.pop();
      })
      .addMatcher(isNavigationTo(routes.users.show), (ids, { payload }) => {
        ids.push(payload.params.id);
      }),
});

const listener = createListenerMiddleware();
export const routing = createRouting({ routes });
export const store = configureStore({
  reducer: { routing: routing.reducer, seen: seen.reducer },
  middleware: (getDefault) => getDefault().prepend(listener.middleware).concat(routing.middleware),
});
export type RootState = ReturnType<typeof store.getState>;
export type AppDispatch = typeof store.dispatch;
const state = store.getState();
routing.addRoutes(later);

type Name = 'home' | `users.${'index' | 'show' | 'post'}` | `issues${'' | '.peek' | '.board'}`;
expectType<Equal<RouteName, Name>>();
expectType<Equal<ReturnType<typeof selectRouteName>, Name | null>>();
expectType<Equal<NonNullable<ReturnType<typeof selectPending>>['name'], Name | null>>();

// @ts-expect-error an unknown name
export const isNowhere = state.routing.name === 'nope';
// @ts-expect-error a group is no page
export const isGroup = state.routing.name === 'users';

export function selectTitle({ routing: page }: RootState): string {
  switch (page.name) {
    case 'users.show':
      expectType<Equal<typeof page.params, { id: number }>>();
      return page.params.id.toFixed();
    case 'users.post':
      return page.params.postId;
    case 'issues':
    case 'issues.peek':
      // @ts-expect-error a misspelt query key
      void page.query.pgae;
      return page.query.sort?.by ?? page.query.page.toFixed();
    case 'issues.board':
      return page.params.column;
    case 'home':
    case 'users.index':
    case null:
      return page.path;
    default:
      return page satisfies never;
  }
}

export const previous = selectPrevious(state);
if (previous?.name === 'users.show') previous.params.id.toFixed();
export const query = selectQuery(state, routes.issues);
export const elsewhere = createRoutingSelectors((root: { router: RoutingState }) => root.router);
expectType<Equal<ReturnType<typeof elsewhere.selectRouteName>, Name | null>>();
export const selectUserPage = ({ routing: page }: RootState) =>
  page.name === 'users.show' ? page : undefined;

listener.startListening.withTypes<RootState, AppDispatch>()({
  predicate: isNavigationTo(routes.users),
  effect({ payload }, api) {
    expectType<Equal<typeof payload.name, 'users.index' | 'users.show' | 'users.post'>>();
    const { routing: page } = api.getState();
    if (page.name === 'users.show') page.params.id.toFixed(payload.path.length);
  },
});

// The guard goes by name, so it also passes the routes that another tree has put in the node.
type NameIn<Guard> = Guard extends ((
  action: unknown,
) => action is infer Commit extends { payload: { name: unknown } })
  ? Commit['payload']['name']
  : never;
export const guards = [
  isNavigationTo(routes.issues),
  isNavigationTo(later),
  isNavigationTo(routes),
] as const;
expectType<Equal<NameIn<(typeof guards)[0]>, 'issues' | 'issues.peek' | 'issues.board'>>();
expectType<Equal<NameIn<(typeof guards)[1]>, 'issues' | 'issues.peek' | 'issues.board'>>();
expectType<Equal<NameIn<(typeof guards)[2]>, Name | null>>();

export function afterMistake(page: RoutingState): number {
  // @ts-expect-error a missing param, which must not make the next line unreachable
  pushPath(routes.users.show);
  return page.name === 'users.show' ? page.params.id : 0;
}

export function* watchUser() {
  yield takeLatest(isNavigationTo(routes.users.show), ({ payload }) => payload.params.id.toFixed());
}

// The hooks know the store, the store knows the routes, and nothing goes round in a circle.
export const userLoader = defineLoader.withTypes<RootState, AppDispatch>()(
  routes.users.show,
  async ({ params, getState, from }) => {
    if (from?.name === 'issues.peek') return replacePath(routes.issues.peek, from.params.number);
    return { id: params.id, wasSeen: getState().seen.includes(params.id) };
  },
);
routing.on(userLoader);
export const user = selectRouteData(state, userLoader);
expectType<Equal<typeof user, { id: number; wasSeen: boolean } | undefined>>();

routing.on(routes, {
  guard: ({ to }) => to.name !== 'users.show' || to.params.id > 0 || replacePath({ name: 'home' }),
  // @ts-expect-error an unknown name
  onLeave: ({ from }) => from.name === 'nope',
});
// @ts-expect-error an unknown name
routing.block(({ to }) => to.name === 'nope');

pushPath({ name: 'home' });
pushPath({ name: 'users' }, { query: { any: 1 }, hash: 'top' });
pushPath({ name: 'users.show', params: 7, state: { any: 1 } });
pushPath({ name: 'users.post', params: { id: 1, postId: 2 } });
pushPath({ name: 'issues.board', params: 'done', query: { sort: { by: 'age' } } });
pushPath(routes.issues, { page: 2 }, { query: { sort: null } });
pushPath(routes.home, {}, { query: { any: 1 } });
pushPath('/any/path?x=1', { any: 'state' });
pushPath('/users/:id', 1);
void routing.preload({ name: 'users.show', params: 7 });
buildUrl(routes.home, { sortBy: 'name' });
updateQuery({ any: 1 });

// @ts-expect-error an unknown name
pushPath({ name: 'org.nope', params: { z: 1 } });
// @ts-expect-error no params
pushPath({ name: 'users.show' });
// @ts-expect-error a mistyped param
pushPath({ name: 'users.show', params: { id: 'x' } });
// @ts-expect-error an extra param
pushPath({ name: 'users.show', params: { id: 1, z: 1 } });
// @ts-expect-error a misspelt query key
pushPath({ name: 'issues', query: { page: 2, pgae: 2 } });
// @ts-expect-error a misspelt query key among the options
pushPath({ name: 'issues' }, { query: { pgae: 2 } });
// @ts-expect-error a misspelt query key
pushPath(routes.issues, {}, { query: { page: 2, pgae: 2 } });
// @ts-expect-error a misspelt query key
buildUrl(routes.issues, { pgae: 2 });
// @ts-expect-error a missing param
pushPath(routes.users.show);
// @ts-expect-error a misspelt param of a pattern
pushPath('/users/:id', { di: 1 });
// @ts-expect-error an extra param
void routing.preload({ name: 'users.show', params: { id: 1, z: 1 } });

void store.dispatch(
  navigate({ name: 'issues', query: { sort: { by: 'age' } } }, { replace: true }),
);
void store.dispatch(navigate(routes.users.show, 7, { replace: true })).then(({ path }) => path);
// @ts-expect-error an extra param
navigate({ name: 'users.show', params: { id: 1, z: 1 } });

export const menu: NavigationTarget[] = [routes.home, '/a', { name: 'users.show', params: 1 }];
// @ts-expect-error an unknown name
menu.push({ name: 'nope' });
menu.forEach((target) => pushPath(target));

export function open<const To extends NavigationTarget>(to: To, ...args: NavigationArgs<To>) {
  store.dispatch(pushPath(to, ...args));
}
open(routes.users.show, 1);

export function openChecked<const To extends NavigationTarget>(
  to: CheckedTarget<To>,
  ...args: NavigationArgs<To>
) {
  store.dispatch(pushPath(to, ...args));
}
openChecked({ name: 'users.show', params: 1 });
// @ts-expect-error no params
openChecked({ name: 'users.show' });

const mask = buildUrl(routes.users.show, 7);
store.dispatch(pushPath(routes.users.show, 7, { mask, scroll: false, focus: true }));
store.dispatch(replacePath({ name: 'users.index', mask, focus: false }));
store.dispatch(updateQuery({ page: 2 }, { scroll: true }));
store.dispatch(goBackTo(routes.users.show, 7, { focus: false }));
expectType<Equal<typeof state.routing.mask, string | undefined>>();
// @ts-expect-error a mask is a path
pushPath(routes.home, undefined, { mask: routes.users.index });
// @ts-expect-error updateQuery keeps the mask that there is
updateQuery({ page: 2 }, { mask });
// @ts-expect-error scroll is a boolean
pushPath(routes.home, undefined, { scroll: 'top' });
// @ts-expect-error the params are needed where there is no entry to go back to
goBackTo(routes.users.show);
