import type { Action } from 'redux';
import type { History4 } from '../../react-router-5/types.js';
import { statusChanged } from '../../state/actions.js';
import type { LocationChange, RoutingState } from '../../state/types.js';
import { onLocationChanged } from '../actions.js';
import { isEqual } from '../isEqual.js';
import { toAppLocation } from './locations.js';
import { completeSlice, toAppSlice, type AppSlice } from './slices.js';

/** `next` is what the engine's action makes of the slice. No action is needed if that is nothing. */
export type Translate = (
  action: Action,
  slice: AppSlice | undefined,
  next: RoutingState,
) => Action | undefined;

/**
 * Puts the engine's actions in the app's terms. Apps count on one `LOCATION_CHANGE` for each move,
 * so a commit that no move has caused, as after a logout, becomes a change of status.
 */
export interface Translator {
  translate: Translate;
  onMove(): void;
  /** A `ConnectedRouter` is about to start the routing. */
  onMount(noInitialPop: boolean | undefined): void;
  /** The first action, if it is still due: the engine sends none for a page that it has resumed. */
  takeFirstAction(): Action | undefined;
}

export const createFirstAction = (history: History4): Action =>
  onLocationChanged(history.location, history.action, true);

export function createTranslator(history: History4): Translator {
  let due: 'nothing' | 'move' | 'first' | 'silence' = 'nothing';

  function toStatus(slice: AppSlice | undefined, next: RoutingState): Action | undefined {
    const payload = toAppSlice(next);
    const action = { type: statusChanged.type, payload };
    if (!slice?.location) return action;
    if (isEqual(completeSlice(slice), payload)) return undefined;
    if (isEqual(slice.location, payload.location)) payload.location = slice.location;
    return action;
  }

  function toCommit(action: Action, slice: AppSlice | undefined, next: RoutingState) {
    const change = (action as Action & { payload: LocationChange }).payload;
    const reason = due;
    due = 'nothing';
    // A named route is announced as it is without this entry, for `routeReducer` and its kin.
    const isRepeat = reason === 'nothing' && change.name === null && change.path === slice?.path;
    if (isRepeat || reason === 'silence')
      return toStatus(slice, { ...next, action: history.action });

    const isFirstRendering = reason === 'first';
    const payload = {
      ...change,
      location: toAppLocation(change.location),
      action: isFirstRendering ? history.action : change.action,
      isFirstRendering,
    };
    return { ...action, payload };
  }

  return {
    translate(action, slice, next) {
      if (!statusChanged.match(action)) return toCommit(action, slice, next);
      if (!action.payload.location) return action;
      return { ...action, payload: toAppSlice(action.payload as RoutingState) };
    },
    onMove: () => (due = 'move'),
    onMount: (noInitialPop) => (due = noInitialPop ? 'silence' : 'first'),
    takeFirstAction() {
      const isDue = due === 'first';
      due = 'nothing';
      return isDue ? createFirstAction(history) : undefined;
    },
  };
}
