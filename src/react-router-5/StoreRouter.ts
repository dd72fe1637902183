// Node finds no named exports in React before 16.13.
import React, { type ReactElement, type ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Router } from 'react-router';
import type { Routing } from '../navigation/types.js';
import { useServedSlice } from '../hydration/useServedSlice.js';
import { getView } from '../navigation/view.js';
import { hasPage } from '../navigation/viewQueries.js';
import { RoutingError } from '../routes/RoutingError.js';
import { ControlledRouter } from './ControlledRouter.js';
import { confirmInWindow } from './createBlock.js';
import { toHistory4 } from './toHistory4.js';
import { toLocation4 } from './toLocation4.js';
import type { History4Options } from './types.js';

export interface StoreRouterProps extends History4Options {
  routing: Routing;
  /** Shown while there is no page: the first location is being checked, or was refused. */
  fallback?: ReactNode;
  children?: ReactNode;
}

/** React Router 5's `Router`, with the location from the store. */
export function StoreRouter({
  routing,
  fallback,
  getUserConfirmation = confirmInWindow,
  children,
}: StoreRouterProps): ReactElement {
  if (!('computeRootMatch' in Router)) {
    throw new RoutingError(
      'NOT_STARTED',
      'Expected React Router 5, but another version is installed. For 6.4 or later, import StoreRouter from redux-named-routes/react-router.',
    );
  }
  const view = getView(routing);

  // `Router` can't change its history, so a new function must reach the one that it has.
  const confirm = React.useRef(getUserConfirmation);
  confirm.current = getUserConfirmation;
  const history = React.useMemo(
    () => toHistory4(routing, { getUserConfirmation: (...args) => confirm.current(...args) }),
    [routing],
  );

  const served = useServedSlice(view);
  const servedLocation = React.useMemo(() => served && toLocation4(served.location), [served]);
  const location = useSelector((state) =>
    hasPage(view, served ?? view.select(state)) ? (servedLocation ?? history.location) : undefined,
  );
  // Each render of `Router` is a new context, which would cost a lazy page the server's HTML.
  const router = React.useMemo(() => {
    // React 19 misses a new context for a Suspense that hydrates right under its provider.
    const page = React.createElement(React.Fragment, { key: 'page' }, children);
    return location && React.createElement(ControlledRouter, { history, location }, page);
  }, [history, location, children]);
  return router ?? React.createElement(React.Fragment, null, fallback);
}
