// The slice as the app's store holds it, and as the engine reads it.
import type { Location } from 'history';
import { readQuery, UNDECLARED } from '../../routes/query.js';
import { LOCATION_CHANGE } from '../../state/actions.js';
import { createBlankState, isCommitted, isWhole } from '../../state/blankState.js';
import type { RoutingState } from '../../state/types.js';
import type { RouterState } from '../types.js';
import { addQuery, toAppLocation, toEngineLocation } from './locations.js';

export interface AppSlice extends RouterState {
  /** The location has yet to pass its guards. The engine marks that by the key, which is the app's here. */
  isUnchecked?: true;
}

/** Whether it is a `LOCATION_CHANGE` with none of our keys, as `onLocationChanged` makes it. */
export function isOldChange(action: unknown): boolean {
  const { type, payload } = Object(action) as { type?: unknown; payload?: { params?: unknown } };
  return type === LOCATION_CHANGE && !payload?.params;
}

/** Adds our keys to a slice that has only the old ones, such as a stored one. */
export function completeSlice(slice: RouterState): AppSlice {
  if (isWhole(slice as RoutingState)) return slice;
  const location = toEngineLocation(slice.location);
  return { ...createBlankState(location), query: readQuery(location.search, UNDECLARED), ...slice };
}

export function toAppSlice(slice: RoutingState): AppSlice {
  const converted = { ...slice, location: addQuery(toAppLocation(slice.location)) };
  return isCommitted(slice) ? converted : { ...converted, isUnchecked: true };
}

/** `known` is the slice's location, if that has been converted before. */
export function toEngineSlice(slice: AppSlice, known: Location | undefined): RoutingState {
  const { isUnchecked, ...rest } = completeSlice(slice);
  const location = known ?? {
    ...toEngineLocation(slice.location),
    ...(isUnchecked && { key: '' }),
  };
  return { ...rest, location } as RoutingState;
}
