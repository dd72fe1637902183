import {
  RouteAnnouncer,
  RouteViews,
  ScrollRestoration,
  type Match,
} from 'redux-named-routes/react';
import { ErrorPage, NotFound } from '../pages/problems';
import { views } from '../views';
import { Breadcrumbs, labelOf, type Meta } from './Breadcrumbs';
import { Header } from './Header';

function formatTitle(_title: string | undefined, matches: Match<Meta>[]) {
  const labels = matches.flatMap((match) => labelOf(match) ?? []);
  return [...labels.reverse(), 'Pioneers'].join(' · ');
}

export function App() {
  return (
    <div className="app">
      <Header />
      <main>
        <Breadcrumbs />
        <RouteViews
          views={views}
          notFound={NotFound}
          error={ErrorPage}
          fallback={<p className="muted">Loading…</p>}
        />
      </main>
      <ScrollRestoration />
      <RouteAnnouncer formatTitle={formatTitle} />
    </div>
  );
}
