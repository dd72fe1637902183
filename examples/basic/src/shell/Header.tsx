import { reloadRouteData } from 'redux-named-routes';
import { Link, NavLink, useIsActive, useLocation, usePending } from 'redux-named-routes/react';
import { routes } from '../routes';
import { session } from '../slices';
import { useAppDispatch, useAppSelector } from '../store';
import { Button, ButtonLink } from '../ui/Button';

function ProgressBar() {
  const isLoading = usePending()?.status === 'loading';
  return isLoading && <div className="progress" role="progressbar" aria-label="Loading" />;
}

/** The page is from the cache, and its loaders are running behind it. */
function RefreshSign() {
  const isRefreshing = useAppSelector((state) => state.routing.isRefreshing);
  return isRefreshing && <span className="refreshing">Refreshing…</span>;
}

function Account() {
  const dispatch = useAppDispatch();
  const isSignedIn = useAppSelector((state) => state.session.isSignedIn);
  const isSigningIn = useIsActive(routes.login);
  const { pathname, search } = useLocation();

  function signOut() {
    dispatch(session.actions.signedOut());
    // Empties the cache, and has the guards look again at the page that is showing.
    dispatch(reloadRouteData());
  }

  if (isSigningIn) return null;
  return isSignedIn ? (
    <Button onClick={signOut}>Sign out</Button>
  ) : (
    <ButtonLink to={routes.login} query={{ next: pathname + search }}>
      Sign in
    </ButtonLink>
  );
}

export function Header() {
  return (
    <header>
      <Link className="brand" to={routes.home}>
        Pioneers
      </Link>
      <nav aria-label="Main">
        <NavLink to={routes.users}>Users</NavLink>
        <NavLink to={routes.admin}>Admin</NavLink>
        <NavLink to={routes.about} preload>
          About
        </NavLink>
      </nav>
      <Account />
      <ProgressBar />
      <RefreshSign />
    </header>
  );
}
