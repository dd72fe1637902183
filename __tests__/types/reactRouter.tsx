import type { History } from 'history';
import {
  createBrowserRouter,
  createHashRouter,
  createMemoryRouter,
  Route,
  type RouteObject,
} from 'react-router';
import { createRouting, defineRoutes, route } from 'redux-named-routes';
import {
  dataRouterHistory,
  StoreRouter,
  toRouteObjects,
  type RouteObjectsConfig,
} from 'redux-named-routes/react-router';
import { expectType, type Equal } from './expectType.js';

const routes = defineRoutes({
  home: '/',
  users: { index: '/users', posts: { show: '/users/:id/posts/:postId' } },
  settings: route(
    '/settings',
    { base: 'profile', meta: { title: 'Settings' } },
    { profile: 'profile' },
  ),
});

expectType<
  Equal<
    keyof RouteObjectsConfig<typeof routes>,
    | 'home'
    | 'users'
    | 'users.index'
    | 'users.posts'
    | 'users.posts.show'
    | 'settings'
    | 'settings.profile'
  >
>();
expectType<
  Equal<keyof RouteObjectsConfig<typeof routes.settings>, 'settings' | 'settings.profile'>
>();

const objects = toRouteObjects(routes, {
  home: { Component: () => null, loader: ({ request }) => request.url },
  users: { element: <main />, handle: { crumb: 'Users' } },
  'users.posts.show': { action: ({ params }) => params.postId ?? null },
  settings: { lazy: async () => ({ Component: () => null }) },
});
expectType<Equal<typeof objects, RouteObject[]>>();

// @ts-expect-error: no such route
toRouteObjects(routes, { 'users.show': {} });
// @ts-expect-error: outside this part of the registry
toRouteObjects(routes.users, { home: {} });
// @ts-expect-error: the registry decides the path
toRouteObjects(routes, { home: { path: '/x' } });
// @ts-expect-error: a loader is a function
toRouteObjects(routes, { home: { loader: 'x' } });

const history = dataRouterHistory(createBrowserRouter(objects));
expectType<Equal<typeof history, History>>();
dataRouterHistory(createHashRouter(objects));
dataRouterHistory(createMemoryRouter(objects));
// @ts-expect-error: route objects aren't a router
dataRouterHistory(objects);

const routing = createRouting({ routes, history });

export const elements = [
  <StoreRouter routing={routing} fallback={<p />}>
    <Route path={routes.settings.absolutePath}>
      <Route path={routes.settings.profile.pathName} />
    </Route>
  </StoreRouter>,
  // @ts-expect-error: routing is required
  <StoreRouter />,
  // @ts-expect-error: the basename is given to createRouting
  <StoreRouter routing={routing} basename="/app" />,
];
