import { defineLoader, notFound, replacePath } from 'redux-named-routes';
import { fetchLanguage, searchLanguages } from './languages';
import { routes } from './routes';
import { getTexts } from './texts';

export const listLoader = defineLoader(
  routes.site.languages.index,
  ({ query }) => searchLanguages(query.q),
  // A tracking key in the address is then no reason to load again.
  { deps: ({ query }) => query.q },
);

/** On the server, `notFound` becomes a 404 and the redirect a 302. */
export const languageLoader = defineLoader(
  routes.site.languages.show,
  async ({ params: { lang, slug } }) => {
    const language = await fetchLanguage(slug);
    if (!language) throw notFound(getTexts(lang).noLanguage(slug));
    if (language.slug !== slug)
      return replacePath(routes.site.languages.show, { slug: language.slug });
    return { ...language, origin: language.origin[lang ?? 'en'] };
  },
);

export const outageLoader = defineLoader(routes.site.outage, ({ params }) => {
  throw Object.assign(new Error(getTexts(params.lang).outage), { status: 503 });
});

export const missingLoader = defineLoader(routes.site.missing, ({ params }) => {
  throw notFound(getTexts(params.lang).pageNotFound);
});
