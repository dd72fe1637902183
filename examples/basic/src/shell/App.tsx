import { RouteAnnouncer, RouteViews, ScrollRestoration } from 'redux-named-routes/react';
import { ErrorPage, NotFound } from '../pages/problems';
import { views } from '../views';
import { useCrumbs } from './Breadcrumbs';
import { Fade } from './Fade';
import { Header } from './Header';

function Announcer() {
  const labels = useCrumbs().map(({ label }) => label);
  const title = ['Pioneers', ...labels].reverse().join(' · ');
  return <RouteAnnouncer formatTitle={() => title} />;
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
      <Announcer />
    </div>
  );
}
