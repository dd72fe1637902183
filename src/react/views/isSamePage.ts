import type { RoutingState } from '../../state/types.js';

/** False once a navigation or fresh data gives a view that failed another chance. */
export function isSamePage(slice: RoutingState, before: RoutingState | undefined): boolean {
  return slice.location === before?.location && slice.data === before.data;
}
