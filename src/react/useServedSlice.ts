import { useContext, useDeferredValue } from 'react';
import { ReactReduxContext } from 'react-redux';
import type { RoutingView } from '../navigation/view.js';
import { getServedSlice } from '../navigation/viewQueries.js';
import type { RoutingState } from '../state/types.js';
import { useServerValue } from './useServerValue.js';

/**
 * The server's slice while React hydrates, and then nothing. That change is deferred, because
 * React 18 throws away the HTML of a boundary that gets an urgent update before it has hydrated.
 */
export function useServedSlice(view: RoutingView): RoutingState | undefined {
  const redux = useContext(ReactReduxContext);
  return useDeferredValue(useServerValue(() => getServedSlice(view, redux?.getServerState?.())));
}
