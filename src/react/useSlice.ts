import { useSelector } from 'react-redux';
import type { RoutingState } from '../state/types.js';
import { useScope, useVisit, type Scope } from './context.js';

/** The slice that the store holds now, whichever view is asking. */
export function readSlice({ view }: Scope, state: unknown): RoutingState {
  return view.select(state);
}

/** Subscribes to a part of the slice, as the view around the caller sees it. */
export function useSlice<Part>(select: (slice: RoutingState) => Part): Part {
  const scope = useScope();
  // React unsubscribes a hidden view. This brings it up to date in the render that shows it again.
  useVisit();
  return useSelector((state) => select(scope.see(readSlice(scope, state))));
}
