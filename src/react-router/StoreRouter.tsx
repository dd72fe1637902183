import { createPath, parsePath, type To } from 'history';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Router, type NavigationType, type Navigator } from 'react-router';
import type { Dispatch } from 'redux';
import { createBasename, toLocation } from '../navigation/history/basename.js';
import { getInternals, type Internals } from '../navigation/internals.js';
import type { Routing } from '../navigation/types.js';
import { normalizePath } from '../routes/resolvePath.js';
import { isCommitted } from '../state/blankState.js';
import { go, pushPath, replacePath } from '../state/requestActions.js';
import { requireSlice } from '../state/selectors.js';
import type { RoutingState } from '../state/types.js';

export interface StoreRouterProps {
  routing: Routing;
  /** Shown while there is no page: the first location is being checked, or was refused. */
  fallback?: ReactNode;
  children?: ReactNode;
}

/** React Router's declarative router, with the location from the store. */
export function StoreRouter({ routing, fallback, children }: StoreRouterProps): ReactElement {
  const internals = getInternals(routing);
  const dispatch = useDispatch();
  const read = (state: unknown): RoutingState =>
    requireSlice(internals.parts.select, state as never);
  const location = useSelector((state) => read(state).location);
  const action = useSelector((state) => read(state).action);
  const isShown = useSelector((state) => hasPage(read(state), internals));

  // React Router needs the basename to tell which absolute URLs are the app's own.
  const basename = useMemo(() => routing.createHref('/').replace(/^[^#]*#/, ''), [routing]);
  const navigator = useMemo(
    () => createNavigator(routing, basename, dispatch),
    [routing, basename, dispatch],
  );
  if (!isShown) return <>{fallback}</>;

  return (
    <Router
      basename={basename}
      location={{ ...location, pathname: createBasename(basename).add(location.pathname) }}
      navigationType={action as NavigationType}
      navigator={navigator}
    >
      {children}
    </Router>
  );
}

/** `<Routes>` goes by the URL alone, so it would render a page that a guard has refused. */
function hasPage(slice: RoutingState, { parts, getSession }: Internals): boolean {
  if (!isCommitted(slice)) return false;
  if (slice.name !== null) return true;
  const page = getSession()?.page;
  // The match finds a refusal that `page` doesn't know of, as after time travel.
  return (
    !page?.isRefused && !page?.entry.isOutside && parts.table.match(slice.location).name === null
  );
}

/** React Router hands its navigator paths that are absolute and have the basename. */
function createNavigator(routing: Routing, basename: string, dispatch: Dispatch): Navigator {
  const { strip } = createBasename(basename);
  const toText = (to: To): string => (typeof to === 'string' ? to : createPath(to));
  const toPath = (to: To): string => createPath(strip(toLocation(toText(to), null, '')).location);
  return {
    createHref: (to) => routing.createHref(toPath(to)),
    encodeLocation: (to) => ({
      pathname: '/',
      search: '',
      hash: '',
      ...parsePath(normalizePath(toText(to))),
    }),
    go: (delta) => dispatch(go(delta)),
    push: (to, state) => dispatch(pushPath(toPath(to), undefined, { state })),
    replace: (to, state) => dispatch(replacePath(toPath(to), undefined, { state })),
  };
}
