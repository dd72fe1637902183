import type { Location } from 'history';
import type { Action } from 'redux';
import { isCommitted, isWhole } from '../state/blankState.js';
import { refuseSlice, requireSlice } from '../state/selectors.js';
import type { RoutingState } from '../state/types.js';
import { isSameLocation } from './history/basename.js';
import { isInPast, returnToPresent } from './store/devTools.js';
import type { RoutingStore, SelectRoutingState } from './types.js';

/** The two ways in which a slice changes behind our back, by who wins. */
export interface StoreEvents {
  /** Time travel, or an app's own undo: the store wins. */
  onTravel(slice: RoutingState): void;
  /** The root state was cleared, or given a slice of another shape: the address bar wins. */
  onCleared(): void;
}

export interface StoreLink {
  store: RoutingStore;
  read(): RoutingState;
  /** As `read`, for a slice that may just have been cleared. */
  peek(): RoutingState | undefined;
  /** Dispatches one of our actions. `location` is where it puts the slice, if it moves it. */
  send(action: Action, location?: Location): void;
  /** Runs `work` without taking what it does to the slice for time travel. */
  unwatched(work: () => void): void;
  watch(): () => void;
}

/** By content, because some root reducers copy the state. An uncommitted location has no key. */
function isSamePlace(a: Location, b: Location): boolean {
  return a === b || (!!a.key && a.key === b.key && isSameLocation(a, b));
}

export function linkStore(
  store: RoutingStore,
  select: SelectRoutingState<never>,
  { onTravel, onCleared }: StoreEvents,
): StoreLink {
  const peek = (): RoutingState | undefined => select(store.getState() as never);
  const read = (): RoutingState => requireSlice(select, store.getState() as never);
  if (!isWhole(read())) refuseSlice(read());

  let known = read().location;
  let isWatching = true;

  /** `ignoredUs`: the store let an action of ours pass, so committing again would not help. */
  function compare(ignoredUs?: boolean): void {
    const slice = peek();
    if (!isWhole(slice)) return ignoredUs ? undefined : onCleared();
    if (isSamePlace(slice.location, known)) return;
    known = slice.location;
    if (ignoredUs || isCommitted(slice) || isInPast(store)) onTravel(slice);
    else onCleared();
  }

  function unwatched(work: () => void): void {
    const wasWatching = isWatching;
    isWatching = false;
    try {
      work();
    } finally {
      isWatching = wasWatching;
    }
  }

  return {
    store,
    read,
    peek,
    unwatched,
    watch: () => store.subscribe(() => isWatching && compare()),
    send(action, location) {
      const before = peek();
      known = location ?? known;
      try {
        unwatched(() => {
          store.dispatch(action);
          if (location) returnToPresent(store);
        });
      } finally {
        compare(peek() === before);
      }
    },
  };
}
