import type { Location } from 'history';
import type { Action } from 'redux';
import { isSameJson } from '../../routes/json.js';
import { statusChanged } from '../../state/actions.js';
import { isCommitted, isWhole } from '../../state/blankState.js';
import { refuseSlice, requireSlice } from '../../state/selectors.js';
import type { RoutingState } from '../../state/types.js';
import type { Queue } from '../queue.js';
import { isSameLocation } from '../history/basename.js';
import type { Services } from '../services.js';
import type { RoutingStore } from '../types.js';
import { getLogLength, isInPast, jumpToPresent, unlocked } from './devTools.js';

/** The ways in which a slice changes without us. */
export interface StoreEvents {
  /** Time travel, or an app's own undo: the store wins. */
  onTravel(): void;
  /** The root state was cleared or replaced: the address bar wins. */
  onCleared(): void;
  /** DevTools' "Commit" has made a slice with a `pending` the present. */
  onStalePending(): void;
}

/** Every dispatch of ours goes through here, so that all other changes stand out. */
export interface StoreConnection {
  store: RoutingStore;
  read(): RoutingState;
  /** As `read`, for a slice that may just have been cleared. */
  peek(): RoutingState | undefined;
  /** Dispatches one of our actions. `location` is where it puts the slice, if it moves it. */
  send(action: Action, location?: Location): void;
  isSending(): boolean;
  /** Runs `work`, and undoes what it does to the slice. */
  keepSlice(work: () => void): void;
  watch(events: StoreEvents): () => void;
}

/** By content, because some root reducers copy the state. An uncommitted location has no key. */
function isSameEntry(a: Location, b: Location): boolean {
  return a === b || (!!a.key && a.key === b.key && isSameLocation(a, b));
}

export function connectStore(
  store: RoutingStore,
  { select, timeTravel }: Services,
  queue: Queue,
): StoreConnection {
  const peek = (): RoutingState | undefined => select(store.getState() as never);
  const read = (): RoutingState => requireSlice(select, store.getState() as never);
  if (!isWhole(read())) refuseSlice(read());

  /** The slice as we last saw it. */
  let known = read();
  /** Present while the store is watched. */
  let events: StoreEvents | undefined;
  let activity: 'sending' | 'keeping' | undefined;

  function doing(next: typeof activity, work: () => void): void {
    const before = activity;
    activity = next;
    try {
      work();
    } finally {
      activity = before;
    }
  }

  function send(action: Action, location?: Location): void {
    const before = peek();
    doing('sending', () =>
      unlocked(store, () => {
        queue.deferErrors(() => store.dispatch(action));
        if (location) queue.deferErrors(() => jumpToPresent(store));
      }),
    );
    const slice = peek();
    if (!events) return;
    if (isWhole(slice) && isSameEntry(slice.location, location ?? known.location)) known = slice;
    else if (slice !== before) onChanged();
    // A middleware has swallowed the action, so committing again would not help.
    else if (isWhole(slice)) events.onTravel();
  }

  function onChanged(): void {
    const slice = peek();
    if (!isWhole(slice)) return events?.onCleared();
    const before = known;
    if (!timeTravel && isCommitted(slice) && !isSameJson(slice, before)) {
      queue.runInline(() => send(statusChanged(before), before.location));
      return events?.onCleared();
    }
    known = slice;
    if (isCommitted(slice) || isInPast(store)) events?.onTravel();
    else events?.onCleared();
  }

  function compare(): void {
    const slice = peek();
    const isInPlace = isWhole(slice) && isSameEntry(slice.location, known.location);
    if (!isInPlace || (!timeTravel && !isSameJson(slice, known))) return onChanged();
    known = slice;
    if (slice.pending && getLogLength(store) === 1) events?.onStalePending();
  }

  return {
    store,
    read,
    peek,
    send,
    isSending: () => activity === 'sending',
    keepSlice: (work) =>
      queue.runInline(() => {
        const before = read();
        doing('keeping', work);
        if (peek()?.location !== before.location) send(statusChanged(before), before.location);
      }),
    watch(listeners) {
      const unsubscribe = store.subscribe(() => events && !activity && compare());
      events = listeners;
      return () => {
        events = undefined;
        unsubscribe();
      };
    },
  };
}
