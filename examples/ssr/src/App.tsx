import { StrictMode, useEffect } from 'react';
import { Provider, useSelector } from 'react-redux';
import {
  defineViews,
  layout,
  lazyView,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
  useRouteError,
} from 'redux-named-routes/react';
import type { createApp } from './createApp';
import { LanguageList } from './LanguageList';
import { routes } from './routes';
import { selectTitle } from './selectTitle';
import { Shell } from './Shell';
import { selectLang, useTexts } from './texts';

const views = defineViews(
  routes,
  layout(Shell, {
    site: {
      index: null,
      languages: { index: LanguageList, show: lazyView(() => import('./LanguagePage')) },
      language: null,
      outage: null,
      missing: null,
    },
  }),
);

function Problem() {
  const texts = useTexts();
  return <h1>{useRouteError()?.message ?? texts.pageNotFound}</h1>;
}

function Site() {
  const { loading } = useTexts();
  const title = useSelector(selectTitle);
  const lang = useSelector(selectLang);
  useEffect(() => void (document.documentElement.lang = lang), [lang]);
  return (
    <>
      <RouteViews views={views} notFound={Problem} error={Problem} fallback={loading} />
      <ScrollRestoration />
      <RouteAnnouncer formatTitle={() => title} />
    </>
  );
}

export function App({ store, routing, preloadedState }: ReturnType<typeof createApp>) {
  return (
    <StrictMode>
      {/* So that `useSelector`, like the routing's hooks, hydrates what the server rendered. */}
      <Provider store={store} serverState={preloadedState}>
        <RoutingProvider routing={routing}>
          <Site />
        </RoutingProvider>
      </Provider>
    </StrictMode>
  );
}
