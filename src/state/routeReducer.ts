import type { Reducer } from 'redux';
import { createPath } from '../routes/createPath.js';
import { resolvePath } from '../routes/resolvePath.js';
import { locationChanged } from './actions.js';
import { createBlankState, isWhole } from './blankState.js';
import { checkEntryState } from './checkEntryState.js';
import { checkRequest } from './checkRequest.js';
import { reduceRouting } from './reducer.js';
import { isRequest, pushPath, replacePath } from './requestActions.js';
import type { PathRequest } from './requestTypes.js';
import type { LocationChange, RoutingState, UnknownAction } from './types.js';

/** With no middleware to consume them, requests wait in the slice for `syncReduxAndRouter`. */
export type StateWithRequests = RoutingState & { requests?: UnknownAction[] | undefined };

/** An `UPDATE_PATH` that an app wrote by hand, as the older libraries allowed. */
type HandWritten = Partial<LocationChange> & { replace?: boolean; avoidRouterUpdate?: boolean };

function queue(state: StateWithRequests, request: UnknownAction): StateWithRequests {
  // Checked here so that a refused call leaves the store as it was.
  checkRequest(request);
  const payload = request.payload as PathRequest | undefined;
  if (typeof payload === 'object' && 'path' in payload) {
    checkEntryState(payload.state, resolvePath(payload.path, state.path));
  }
  if (payload?.mask) resolvePath(payload.mask, state.path);
  return { ...state, requests: [...(state.requests ?? []), request] };
}

/** The reducer of the small API. Pair it with `syncReduxAndRouter`. */
export const routeReducer: Reducer<RoutingState> = (given, action) => {
  const state = isWhole(given)
    ? given
    : createBlankState({ pathname: '/', search: '', hash: '', state: null, key: '' });
  if (isRequest(action)) return queue(state, action);

  if (locationChanged.match(action) && !action.payload?.params) {
    const { location, ...change }: HandWritten = action.payload ?? {};
    const path = change.path ?? (location && createPath(location));
    if (!path) return state;
    const { type } = change.replace ? replacePath : pushPath;
    const { avoidRouterUpdate = false, state: entryState = location?.state ?? null } = change;
    const request = { type, payload: { path, state: entryState, avoidRouterUpdate } };
    return queue(state, request);
  }

  const next: StateWithRequests = reduceRouting(state, action);
  if (next === state || !next.requests) return next;
  // Whatever changed the slice came after these requests were taken.
  const settled = { ...next };
  delete settled.requests;
  return settled;
};
