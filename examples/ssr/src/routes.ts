import { defineRoutes, param, route } from 'redux-named-routes';

export const routes = defineRoutes({
  home: route('/', { redirectTo: 'languages.index' }),
  languages: {
    index: route('/languages', { query: { q: param.string('') } }),
    show: '/languages/:slug',
  },
  outage: '/outage',
});
