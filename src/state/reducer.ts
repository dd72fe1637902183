import type { Action } from 'redux';
import { getOwn, isSameJson, type Values } from '../routes/json.js';
import { LOCATION_CHANGE, REHYDRATE, statusChanged } from './actions.js';
import { isCommitted } from './blankState.js';
import { copyMask } from './mask.js';
import type { LocationChange, RoutingState } from './types.js';

/** `next`, with the identity of `previous` and of each of its values where nothing changed. */
function keepIdentity(previous: Values, next: Values): Values {
  const keys = Object.keys(next);
  let kept = next;
  let isSame = true;
  for (const key of keys) {
    const old = getOwn(previous, key);
    if (!isSameJson(old, next[key])) isSame = false;
    else if (old !== next[key]) (kept = kept === next ? { ...next } : kept)[key] = old;
  }
  return isSame && keys.length === Object.keys(previous).length ? previous : kept;
}

function findPrevious(state: RoutingState, change: LocationChange): RoutingState['previous'] {
  if (change.isFirst || !isCommitted(state)) return null;
  const { path, name, params } = state;
  return path === change.path ? state.previous : { path, name, params };
}

export function reduceRouting(state: RoutingState, action: Action): RoutingState {
  const { type, payload } = action as Action & { payload?: LocationChange };

  // Another library's action of the same type has no params, and isn't ours to apply.
  if (type === LOCATION_CHANGE && payload?.params) {
    return copyMask({
      path: payload.path,
      state: payload.state,
      location: payload.location,
      action: payload.action,
      name: payload.name,
      params: keepIdentity(state.params, payload.params),
      query: keepIdentity(state.query, payload.query),
      previous: findPrevious(state, payload),
      pending: null,
      data: payload.data ?? {},
      error: payload.error ?? null,
      ...(payload.isRefreshing && { isRefreshing: true }),
    });
  }
  if (type === statusChanged.type) {
    const next = { ...state, ...payload };
    // New data ends a refresh, unless it says that it is stale too.
    if (payload?.data && !payload.isRefreshing) delete next.isRefreshing;
    return copyMask(next);
  }
  // redux-persist leaves a slice alone if its reducer answers with a new object.
  return type === REHYDRATE ? { ...state } : state;
}
