import { defineRoutes, param, route, translateRoutes } from 'redux-named-routes';

export const routes = defineRoutes({
  site: route(
    '/:lang?',
    // English has no prefix. Links and redirects inside the site keep the reader's language.
    { params: { lang: param.oneOf(['de']) }, retain: ['lang'] },
    {
      index: route('', { redirectTo: 'site.languages.index' }),
      languages: {
        index: route('languages', { query: { q: param.string('') } }),
        show: 'languages/:slug',
      },
      // An address of an older site, which a server answers with 301.
      language: route('language/:slug', { redirectTo: 'site.languages.show', permanent: true }),
      outage: 'outage',
      // Matched like any page, so that "not found" has a language too.
      missing: '*',
    },
  ),
});

/** `/de/languages/lisp` in the store is `/de/sprachen/lisp` in the address bar. */
export const rewrite = translateRoutes(routes, {
  de: { languages: 'sprachen', outage: 'ausfall' },
});

declare module 'redux-named-routes' {
  interface Register {
    routes: typeof routes;
  }
}
