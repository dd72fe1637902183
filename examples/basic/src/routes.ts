import { defineRoutes, param, route } from 'redux-named-routes';

export const LABELS = ['hardware', 'languages', 'software', 'theory'] as const;
export const SORTS = ['number', 'name', 'birth'] as const;

const params = { id: param.int() };

export const routes = defineRoutes({
  home: route('/', { redirectTo: 'users.index' }),
  about: route('/about', { meta: { title: 'About' } }),
  login: route('/login', { query: { next: param.string() }, meta: { title: 'Sign in' } }),
  users: {
    index: route(
      '/users',
      {
        query: {
          q: param.string(''),
          labels: param.list(param.oneOf(LABELS), { separator: ',' }),
          sort: param.oneOf(SORTS, 'number'),
          page: param.int(1),
        },
        // Links into the dialog and out of it carry these along.
        retain: ['q', 'labels', 'sort', 'page'],
        meta: { title: 'Users' },
      },
      {
        // The same URL, one level down, so that a failed search leaves the search box above it.
        /* eslint-disable redux-named-routes/routes-match-object-path -- It would be `index.index`. */
        list: route(
          '',
          {},
          { preview: { show: route(':id/preview', { params, meta: { title: 'Preview' } }) } },
        ),
        /* eslint-enable redux-named-routes/routes-match-object-path */
      },
    ),
    show: route(
      '/users/:id',
      { params },
      { index: '', edit: route('edit', { meta: { title: 'Edit note' } }) },
    ),
  },
  admin: {
    index: route('/admin', { meta: { title: 'Admin' } }),
    log: route('/admin/log', { meta: { title: 'Log' } }),
  },
});

// From here on, the compiler checks route names, params and query keys, in the store too.
declare module 'redux-named-routes' {
  interface Register {
    routes: typeof routes;
  }
}
