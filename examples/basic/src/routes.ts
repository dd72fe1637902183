import { defineRoutes, param, route } from 'redux-named-routes';

export const routes = defineRoutes({
  home: route('/', { redirectTo: 'users.index' }),
  about: route('/about', { meta: { title: 'About' } }),
  login: route('/login', { query: { next: param.string() }, meta: { title: 'Sign in' } }),
  users: {
    index: route('/users', {
      query: { q: param.string(''), page: param.int(1) },
      meta: { title: 'Users' },
    }),
    show: route(
      '/users/:id',
      { params: { id: param.int() } },
      { index: '', edit: route('edit', { meta: { title: 'Edit note' } }) },
    ),
  },
});
