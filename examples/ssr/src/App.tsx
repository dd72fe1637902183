import { lazy, StrictMode } from 'react';
import { Provider, useSelector } from 'react-redux';
import {
  defineViews,
  layout,
  NavLink,
  Outlet,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
  type ErrorViewProps,
} from 'redux-named-routes/react';
import { selectTitle, type createApp } from './createApp';
import { LanguageList } from './LanguageList';
import { routes } from './routes';

function Shell() {
  return (
    <>
      <header>
        <nav aria-label="Main">
          <NavLink to={routes.languages}>Languages</NavLink>
          <NavLink to={routes.outage}>A failing page</NavLink>
        </nav>
      </header>
      <main>
        <Outlet />
      </main>
    </>
  );
}

function Announcer() {
  const title = useSelector(selectTitle);
  return <RouteAnnouncer formatTitle={() => title} />;
}

const NotFound = () => <h1>Page not found</h1>;

const ErrorPage = ({ error }: ErrorViewProps) => <h1>{error.message}</h1>;

const views = defineViews(
  routes,
  layout(Shell, {
    home: null,
    languages: { index: LanguageList, show: lazy(() => import('./LanguagePage')) },
    outage: null,
  }),
);

export function App({ store, routing }: ReturnType<typeof createApp>) {
  return (
    <StrictMode>
      <Provider store={store}>
        <RoutingProvider routing={routing}>
          <RouteViews views={views} notFound={NotFound} error={ErrorPage} fallback="Loading…" />
          <ScrollRestoration />
          <Announcer />
        </RoutingProvider>
      </Provider>
    </StrictMode>
  );
}
