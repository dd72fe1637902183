import { useDispatch, useSelector } from 'react-redux';
import { Outlet, ScrollRestoration } from 'react-router';
import { pushPath, selectIsActive } from 'redux-named-routes';
import { lock } from '../lock';
import { routes } from '../routes';
import type { RootState } from '../store';

export function Layout() {
  const dispatch = useDispatch();
  const isLocked = useSelector((state: RootState) => state.isLocked);
  const isAtNotes = useSelector((state: RootState) => selectIsActive(state, routes.notes));
  const isAtStats = useSelector((state: RootState) => selectIsActive(state, routes.stats));
  return (
    <>
      <header>
        <strong>Field notes</strong>
        <nav>
          <button aria-current={isAtNotes} onClick={() => dispatch(pushPath(routes.notes.index))}>
            Notes
          </button>
          <button aria-current={isAtStats} onClick={() => dispatch(pushPath(routes.stats))}>
            Stats
          </button>
        </nav>
        <label>
          <input
            type="checkbox"
            checked={isLocked}
            onChange={() => dispatch(lock.actions.toggled())}
          />
          Lock editing
        </label>
      </header>
      <div className="columns">
        <main>
          <Outlet />
        </main>
        <StorePanel />
      </div>
      <ScrollRestoration />
    </>
  );
}

function StorePanel() {
  const { path, name, params, action, pending } = useSelector((state: RootState) => state.routing);
  return (
    <aside>
      <h2>state.routing</h2>
      <pre>{JSON.stringify({ path, name, params, action, pending }, null, 2)}</pre>
    </aside>
  );
}

export function Splash() {
  return <p className="splash">Opening the notebook…</p>;
}
