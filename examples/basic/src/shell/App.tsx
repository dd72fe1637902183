import {
  RouteAnnouncer,
  RouteViews,
  ScrollRestoration,
  type Match,
} from 'redux-named-routes/react';
import { ErrorPage, NotFound } from '../pages/problems';
import { views } from '../views';
import { Fade } from './Fade';
import { Header } from './Header';

function formatTitle(_: unknown, matches: Match[]) {
  return ['Pioneers', ...matches.flatMap(({ title }) => title ?? [])].reverse().join(' · ');
}

export function App() {
  return (
    <div className="app">
      <Header />
      <Fade>
        <main>
          <RouteViews
            views={views}
            notFound={NotFound}
            error={ErrorPage}
            fallback={<p className="muted">Loading…</p>}
            transition
          />
        </main>
      </Fade>
      {/* The pane scrolls on a wide screen, and the window on a narrow one. */}
      <ScrollRestoration target="main" />
      <ScrollRestoration />
      <RouteAnnouncer formatTitle={formatTitle} />
    </div>
  );
}
