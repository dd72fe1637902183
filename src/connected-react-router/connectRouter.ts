import type { Action, Reducer } from 'redux';
import { getView } from '../navigation/view.js';
import { getStore } from '../navigation/viewQueries.js';
import type { History4 } from '../react-router-5/types.js';
import { locationChanged, statusChanged } from '../state/actions.js';
import { isCommitted } from '../state/blankState.js';
import type { RoutingState } from '../state/types.js';
import { getBridge } from './bridge/getBridge.js';
import { addQuery, toEngineLocation } from './bridge/locations.js';
import { completeSlice, isOldChange, toAppSlice, type AppSlice } from './bridge/slices.js';
import { isEqual } from './isEqual.js';
import type { LocationChangePayload, RouterState } from './types.js';

/** The routing's reducer, with `location` and `action` as connected-react-router has them. */
export function connectRouter<S = unknown>(history: History4<S>): Reducer<RouterState<S>> {
  const { routing } = getBridge(history as History4);
  const initial = completeSlice({ location: addQuery(history.location), action: history.action });
  // The routing's reducer only passes a location on, so one of history 4's does as well.
  const reduce = routing.reducer as object as (slice: AppSlice, action: Action) => AppSlice;

  function findInitial(action: Action): AppSlice {
    const slice: RoutingState = routing.reducer(undefined, action);
    // DevTools begins its log with `@@INIT`, and plays that again in a reset.
    const isNewStore =
      action.type === '@@INIT' ? !isCommitted(slice) : /^@@redux\/INIT/.test(action.type);
    return isNewStore || !getStore(getView(routing)) ? initial : toAppSlice(slice);
  }

  /** An `onLocationChanged` that the app dispatched itself names no route. */
  function applyOldChange(slice: AppSlice, change: LocationChangePayload): AppSlice {
    if (change.isFirstRendering) return slice;
    const location = addQuery(change.location);
    const match = getView(routing).table.match(toEngineLocation(location));
    const moved = { state: match.state, location, action: change.action };
    if (match.path === slice.path) return { ...slice, ...moved };
    const action = { type: locationChanged.type, payload: { ...match, ...moved } };
    return reduce(slice, action);
  }

  function applyChange(slice: AppSlice, change: LocationChangePayload): AppSlice {
    const payload = { ...change, location: addQuery(change.location) };
    const action = { type: locationChanged.type, payload };
    const next = reduce(slice, action);
    if (!change.isFirstRendering) return next;
    // The first action is dispatched during a render, so it changes no more than it must.
    if (isEqual(slice, next)) return slice;
    return isEqual(slice.location, next.location) ? { ...next, location: slice.location } : next;
  }

  function reducer(given: RouterState | undefined, action: Action = { type: '' }): RouterState {
    const slice = given?.location ? completeSlice(given) : findInitial(action);
    const { payload } = action as Action & { payload: LocationChangePayload };
    if (isOldChange(action)) return applyOldChange(slice, payload);
    if (action.type === locationChanged.type) return applyChange(slice, payload);
    // A status with a location is a whole slice, and a merge would keep `isUnchecked`.
    if (action.type === statusChanged.type && payload.location) return payload;
    return reduce(slice, action);
  }

  return reducer as Reducer<RouterState<S>>;
}
