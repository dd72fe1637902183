import { Link, useLocation, type ErrorViewProps } from 'redux-named-routes/react';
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

export function NotFound() {
  return <Problem title="Page not found" detail={`Nothing is at ${useLocation().pathname}.`} />;
}

export function ErrorPage({ error }: ErrorViewProps) {
  return <Problem title="That didn’t work" detail={error.message} />;
}
