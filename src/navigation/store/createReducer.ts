import type { Reducer } from 'redux';
import { locationChanged } from '../../state/actions.js';
import { isWhole } from '../../state/blankState.js';
import { reduceRouting } from '../../state/reducer.js';
import { isRequest } from '../../state/requestActions.js';
import type { RoutingState } from '../../state/types.js';
import { refuseMissingMiddleware } from '../setupErrors.js';

/** `getInitialState` is told whether the store is being made or reset, as opposed to cleared. */
export function createReducer(
  getInitialState: (isInit: boolean) => RoutingState,
  savePreviousLocations: number | undefined,
): Reducer<RoutingState> {
  return (given, action) => {
    if (isRequest(action)) refuseMissingMiddleware();
    let state = isWhole(given) ? given : getInitialState(/^@@(redux\/)?INIT/.test(action.type));
    if (!savePreviousLocations) return reduceRouting(state, action);

    if (!state.previousLocations) state = { ...state, previousLocations: [] };
    const next = reduceRouting(state, action);
    if (next === state || !locationChanged.match(action)) return next;
    const earlier = action.payload.isFirst ? [] : state.previousLocations!;
    const newest = { location: next.location, action: next.action };
    return { ...next, previousLocations: [newest, ...earlier.slice(0, savePreviousLocations)] };
  };
}
