import { createPath, parsePath, type To } from 'history';
import { Fragment, useMemo, type ReactElement, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Router, type NavigationType, type Navigator } from 'react-router';
import type { Dispatch } from 'redux';
import { useServedSlice } from '../hydration/useServedSlice.js';
import { createBasename, toLocation } from '../navigation/history/basename.js';
import { getView } from '../navigation/view.js';
import type { Routing } from '../navigation/types.js';
import { hasPage } from '../navigation/viewQueries.js';
import { normalizePath } from '../routes/resolvePath.js';
import { go, pushPath, replacePath } from '../state/requestActions.js';

export interface StoreRouterProps {
  routing: Routing;
  /** Shown while there is no page: the first location is being checked, or was refused. */
  fallback?: ReactNode;
  children?: ReactNode;
}

/** React Router's declarative router, with the location from the store. */
export function StoreRouter({ routing, fallback, children }: StoreRouterProps): ReactElement {
  const view = getView(routing);
  const dispatch = useDispatch();
  const served = useServedSlice(view);
  const location = useSelector((state) => (served ?? view.select(state)).location);
  const action = useSelector((state) => (served ?? view.select(state)).action);
  // `<Routes>` goes by the URL alone, so it would render a page that a guard has refused.
  const isShown = useSelector((state) => hasPage(view, served ?? view.select(state)));

  // React Router needs the basename to tell which absolute URLs are the app's own.
  const basename = useMemo(() => createBasename(view.basename).add('/'), [view]);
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
      {/* React 19 misses a new context for a Suspense that hydrates right under its provider. */}
      <Fragment key="page">{children}</Fragment>
    </Router>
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
