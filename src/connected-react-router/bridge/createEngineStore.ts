import type { Action, Reducer } from 'redux';
import { toRequest } from '../../navigation/compat/historyActions.js';
import { isInPast, isLocked } from '../../navigation/store/devTools.js';
import type { RoutingStore } from '../../navigation/types.js';
import { CALL_HISTORY_METHOD, locationChanged, statusChanged } from '../../state/actions.js';
import type { RoutingState } from '../../state/types.js';
import { findSlice, type SliceReader } from './createSliceReader.js';
import { isOldChange, type AppSlice } from './slices.js';
import type { Translate } from './createTranslator.js';

/** The app's store as the engine sees it. Every middleware gets the actions in the old shape. */
export interface EngineStore extends RoutingStore {
  /**
   * Runs `work`, and dispatches its commit only afterwards. The engine is idle by then, so a move
   * that a saga or a subscriber makes in answer reaches the store at once, as it used to.
   */
  dispatchAfter(work: () => void): void;
}

export function createEngineStore(
  store: RoutingStore,
  reader: SliceReader,
  reduce: Reducer<RoutingState>,
  translate: Translate,
): EngineStore {
  let held: (() => void)[] | undefined;

  function send(action: Action): void {
    const slice = findSlice(store.getState());
    const view = reduce(reader.select(store.getState()), action);
    const translated = translate(action, slice, view);
    const isShown = !isInPast(store) && !isLocked(store);
    // The page follows the history even if the slice stays as it is, as that of a mock store does.
    if (slice && isShown) reader.assume(slice, view);

    if (translated && statusChanged.match(translated) && translated.payload.location) {
      reader.pair(translated.payload as AppSlice, view);
    }

    function deliver(): void {
      try {
        if (translated) store.dispatch(translated);
      } finally {
        reader.endAssumption();
        if (slice && isShown && findSlice(store.getState()) === slice) reader.pair(slice, view);
      }
    }
    if (held && isShown) held.push(deliver);
    else deliver();
  }

  return {
    getState: () => store.getState(),
    subscribe: (listener) => store.subscribe(listener),
    // The engine finds DevTools here.
    ...{ liftedStore: (store as { liftedStore?: unknown }).liftedStore },
    dispatch(action) {
      const { type } = action;
      // This is a hook's `push`. As a request it is a redirect, which leaves no entry behind.
      if (type === CALL_HISTORY_METHOD) return void store.dispatch(toRequest(action));
      const isCommit = type === locationChanged.type && !isOldChange(action);
      return isCommit || type === statusChanged.type ? send(action) : store.dispatch(action);
    },
    dispatchAfter(work) {
      if (held) return work();
      const deliveries: (() => void)[] = (held = []);
      try {
        work();
      } finally {
        held = undefined;
        for (const deliver of deliveries) deliver();
      }
    },
  };
}
