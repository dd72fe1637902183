import React from 'react';
import { ReactReduxContext } from 'react-redux';
import type { RoutingView } from '../navigation/view.js';
import { getServedSlice } from '../navigation/viewQueries.js';
import type { RoutingState } from '../state/types.js';

const subscribeToNothing = () => () => {};

/**
 * The server's slice while React hydrates, and then nothing. That change is deferred, or React 18
 * would discard the HTML of a boundary. Older versions can't tell a component that it is hydrating.
 */
export function useServedSlice(view: RoutingView): RoutingState | undefined {
  const redux = React.useContext(ReactReduxContext);
  const { useDeferredValue, useSyncExternalStore } = React;
  if (!useSyncExternalStore) return undefined;
  const getServed = (): RoutingState | undefined => getServedSlice(view, redux?.getServerState?.());
  // eslint-disable-next-line react-hooks/rules-of-hooks -- React's version never changes.
  return useDeferredValue(useSyncExternalStore(subscribeToNothing, () => undefined, getServed));
}
