import { useSelector } from 'react-redux';
import type { NavigationTarget } from 'redux-named-routes';
import { Link, NavLink, Outlet } from 'redux-named-routes/react';
import type { RootState } from './createApp';
import { routes } from './routes';
import { selectLang, useTexts } from './texts';

const OTHER_LANGUAGE = {
  en: { lang: 'de', label: 'Deutsch', param: 'de' },
  // `null` drops a param that would be retained.
  de: { lang: 'en', label: 'English', param: null },
};

/** Leads to the page that is showing, with its params and query, in the other language. */
function LanguageSwitch() {
  const { name, params, query } = useSelector((state: RootState) => state.routing);
  const other = OTHER_LANGUAGE[useSelector(selectLang)];
  // A URL that names no page has no translation.
  if (!name || name === 'site.missing') return null;
  const to: NavigationTarget = { name, params: { ...params, lang: other.param }, query };
  return (
    <Link to={to} lang={other.lang} hrefLang={other.lang}>
      {other.label}
    </Link>
  );
}

export function Shell() {
  const texts = useTexts();
  return (
    <>
      <header>
        <nav aria-label={texts.menu}>
          <NavLink to={routes.site.languages}>{texts.languages}</NavLink>
          <NavLink to={routes.site.outage}>{texts.failingPage}</NavLink>
        </nav>
        <LanguageSwitch />
      </header>
      <main>
        <Outlet />
      </main>
    </>
  );
}
