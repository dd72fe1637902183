import { useSelector } from 'react-redux';
import { selectParams, type RoutingState } from 'redux-named-routes';
import { routes } from './routes';

const en = {
  title: 'Early languages',
  menu: 'Main',
  languages: 'Languages',
  allLanguages: 'All languages',
  failingPage: 'A failing page',
  search: 'Search',
  loading: 'Loading…',
  pageNotFound: 'Page not found',
  outage: 'This page’s loader always fails.',
  noMatch: (text: string) => `Nothing matches “${text}”.`,
  noLanguage: (slug: string) => `No language is called “${slug}”.`,
  history: (year: number, origin: string) => `It dates from ${year}, and came from ${origin}.`,
};

const de: typeof en = {
  title: 'Frühe Sprachen',
  menu: 'Hauptmenü',
  languages: 'Sprachen',
  allLanguages: 'Alle Sprachen',
  failingPage: 'Eine defekte Seite',
  search: 'Suchen',
  loading: 'Wird geladen …',
  pageNotFound: 'Seite nicht gefunden',
  outage: 'Der Loader dieser Seite schlägt immer fehl.',
  noMatch: (text) => `Keine Treffer für „${text}“.`,
  noLanguage: (slug) => `Keine Sprache heißt „${slug}“.`,
  history: (year, origin) => `Die Sprache entstand ${year} und stammt von ${origin}.`,
};

export type Lang = 'en' | 'de';

export const getTexts = (lang: Lang = 'en') => ({ en, de })[lang];

export function selectLang(state: { routing: RoutingState }): Lang {
  return selectParams(state, routes.site)?.lang ?? 'en';
}

export const useTexts = () => getTexts(useSelector(selectLang));
