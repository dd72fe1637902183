import { reloadRouteData } from 'redux-named-routes';
import { NavLink, Outlet, useRouteData, type ErrorViewProps } from 'redux-named-routes/react';
import { routes } from '../routes';
import { useAppDispatch, useAppSelector } from '../store';
import { Button } from '../ui/Button';
import { logLoader } from './loaders';
import { admin } from './slice';

export function AdminLayout() {
  return (
    <>
      <h1>Admin</h1>
      <p className="muted">This section’s views, guard, loader and slice were loaded on demand.</p>
      <nav className="tabs" aria-label="Admin">
        <NavLink to={routes.admin} end>
          Settings
        </NavLink>
        <NavLink to={routes.admin.log}>Log</NavLink>
      </nav>
      <Outlet />
    </>
  );
}

export function Settings() {
  const dispatch = useAppDispatch();
  const isUnlocked = useAppSelector(admin.selectors.selectIsUnlocked);
  return (
    <div className="card stack">
      <p>While the log is locked, its guard sends you back here.</p>
      <div className="actions">
        <Button primary={!isUnlocked} onClick={() => dispatch(admin.actions.toggled())}>
          {isUnlocked ? 'Lock the log' : 'Unlock the log'}
        </Button>
      </div>
    </div>
  );
}

export function Log() {
  const log = useRouteData(logLoader) ?? [];
  if (log.length === 0) return <p className="card">No note has been edited yet.</p>;
  return (
    <dl className="card stack">
      {log.map(({ name, note }, position) => (
        <div key={position}>
          <dt>{name}</dt>
          <dd>{note || 'The note was cleared.'}</dd>
        </div>
      ))}
    </dl>
  );
}

export function AdminError({ error }: ErrorViewProps) {
  const dispatch = useAppDispatch();
  return (
    <div className="card stack">
      <h2>This admin page didn’t load</h2>
      <p className="muted">{error.message}</p>
      <div className="actions">
        <Button onClick={() => dispatch(reloadRouteData(routes.admin))}>Try again</Button>
      </div>
    </div>
  );
}
