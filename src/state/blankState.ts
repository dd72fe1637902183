import type { Location } from 'history';
import { createPath } from '../routes/createPath.js';
import { copyMask } from './mask.js';
import type { RoutingState } from './types.js';

/** The slice at a location, with no page. */
export function createBlankState(location: Location): RoutingState {
  return copyMask({
    path: createPath(location),
    state: location.state,
    location,
    action: 'POP',
    name: null,
    params: {},
    query: {},
    previous: null,
    pending: null,
    data: {},
    error: null,
  });
}

/** The slice until a location has passed its guards. The empty key marks it. */
export function createUncommittedState(location: Location): RoutingState {
  const blank = createBlankState({ ...location, key: '' });
  return { ...blank, pending: { path: blank.path, name: null, status: 'loading' } };
}

/** False for a slice of another library's shape, or a part of ours. */
export function isWhole(slice: Partial<RoutingState> | undefined): slice is RoutingState {
  return !!(slice?.path && slice.location && slice.params && slice.query && slice.data);
}

export function isCommitted(slice: Partial<RoutingState> | undefined): boolean {
  return isWhole(slice) && slice.location.key !== '';
}
