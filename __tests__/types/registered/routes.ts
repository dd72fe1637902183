import { defineRoutes, param, route } from 'redux-named-routes';
import { z } from 'zod';

export const routes = defineRoutes({
  home: '/',
  users: {
    index: '/users',
    show: route('/users/:id', { params: { id: param.int() } }),
    post: '/users/:id/posts/:postId',
  },
  issues: route(
    '/issues',
    {
      query: { page: param.int(1), sort: param.json(z.object({ by: z.string() })) },
      meta: { title: 'Issues' },
    },
    { peek: ':number' },
  ),
});

export const later = routes.issues.concatRoutes({ board: 'board/:column' });

declare module 'redux-named-routes' {
  interface Register {
    routes: typeof routes | typeof later;
  }
}
