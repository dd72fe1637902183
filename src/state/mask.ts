import type { PageLocation, RoutingState } from './types.js';

/** The path that the address bar shows in place of this location's, if there is one. */
export const getMask = (location: PageLocation): string | undefined => location.maskedAs;

/** Gives a new slice the mask of its location, or none. */
export function copyMask(slice: RoutingState): RoutingState {
  const mask = getMask(slice.location);
  if (mask) slice.mask = mask;
  else if (slice.mask) delete slice.mask;
  return slice;
}
