import { Link, useLocation, useRouteError, type ErrorViewProps } from 'redux-named-routes/react';
import { routes } from '../routes';

function Problem({ title, detail }: { title: string; detail: string }) {
  return (
    <div className="card stack">
      <h1>{title}</h1>
      <p className="muted">{detail}</p>
      <Link to={routes.users}>See all users</Link>
    </div>
  );
}

/** For a URL that matches no route, and for a loader that threw `notFound()`. */
export function NotFound() {
  const { pathname } = useLocation();
  const detail = useRouteError()?.message ?? `Nothing is at ${pathname}.`;
  return <Problem title="Page not found" detail={detail} />;
}

export function ErrorPage({ error }: ErrorViewProps) {
  return <Problem title="That didn’t work" detail={error.message} />;
}
