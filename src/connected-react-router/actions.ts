import { createHistoryAction } from '../navigation/compat/historyActions.js';
import type { Location4 } from '../react-router-5/types.js';
import { LOCATION_CHANGE } from '../state/actions.js';
import type {
  Go,
  GoBack,
  GoForward,
  LocationChangeAction,
  Push,
  Replace,
  RouterActionType,
  RouterLocation,
} from './types.js';

function createCall<Creator>(method: string): Creator {
  return ((...args: unknown[]) => createHistoryAction(method, args)) as Creator;
}

export const push: Push = /* @__PURE__ */ createCall('push');
export const replace: Replace = /* @__PURE__ */ createCall('replace');
export const go: Go = /* @__PURE__ */ createCall('go');
export const goBack: GoBack = /* @__PURE__ */ createCall('goBack');
export const goForward: GoForward = /* @__PURE__ */ createCall('goForward');

export const routerActions = { push, replace, go, goBack, goForward };

export function onLocationChanged<S = unknown>(
  location: Location4<S>,
  action: RouterActionType,
  isFirstRendering = false,
): LocationChangeAction<S> {
  // The old types promise a `query` here too, although only the reducer adds one.
  const payload = { location: location as RouterLocation<S>, action, isFirstRendering };
  return { type: LOCATION_CHANGE, payload };
}
