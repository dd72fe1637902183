import { defineRoutes, param, route } from 'redux-named-routes';

export const routes = defineRoutes({
  home: route('/', { redirectTo: 'notes.index' }),
  notes: {
    index: '/notes',
    show: route('/notes/:id', { params: { id: param.int() } }),
    edit: route('/notes/:id/edit', { params: { id: param.int() } }),
  },
  stats: '/stats',
});

declare module 'redux-named-routes' {
  interface Register {
    routes: typeof routes;
  }
}
