import type { Store } from 'redux';
import { resolveQueryUpdate } from '../../navigation/routes/resolveRequest.js';
import type { RoutingView } from '../../navigation/view.js';
import { getStore } from '../../navigation/viewQueries.js';
import { getOwn, isEqualJson, type Values } from '../../routes/json.js';
import { updateQuery } from '../../state/requestActions.js';
import type { RoutingState } from '../../state/types.js';
import type { QueryValues } from '../../routes/queryTypes.js';
import type { Subscribe } from '../context.js';
import { findDestination } from './optimisticQuery.js';

/** The changes that one hook shows already, and has yet to navigate to. */
export interface QueryDraft {
  /** The values as the route will read them from the URL. */
  read(): Values;
  subscribe: Subscribe;
  /** Adds changes, and starts the wait again. When it is over, `send` gets all of them. */
  add(changes: Values, delay: number, send: (changes: Values) => void): void;
}

/** Whether the step from one slice to the next is a navigation, and changes more than other keys. */
function interrupts(
  view: RoutingView,
  before: RoutingState,
  after: RoutingState,
  keys: string[],
): boolean {
  const isCommit = after.location !== before.location;
  // The params keep their identity on one page, unless the state is cleared, as by a logout.
  if (after.params !== before.params || (isCommit && after.action === 'POP')) return true;
  const from = findDestination(view, before);
  const to = findDestination(view, after);
  // The commit of a navigation that was pending is no news, but a link to this very page is.
  if (to.path === from.path) return isCommit && !before.pending;
  return (
    to.location.pathname !== from.location.pathname ||
    to.location.search === from.location.search ||
    keys.some((key) => !isEqualJson(getOwn(from.query, key), getOwn(to.query, key)))
  );
}

/** A draft watches the store only while it waits, so it needs no cleanup and outlives its hook. */
export function createQueryDraft(view: RoutingView, store: Store): QueryDraft {
  const setListeners = (view.querySetListeners ??= new Set());
  const listeners = new Set<() => void>();
  const readSlice = (): RoutingState => view.select(store.getState());
  let changes: Values = {};
  let values: Values = {};
  let stopWaiting: (() => void) | undefined;

  /** It throws for a value that the route refuses, and the draft is then as it was. */
  function show(next: Values): void {
    const keys = Object.keys(next);
    const { payload } = updateQuery(next as QueryValues);
    const page = keys.length ? resolveQueryUpdate(view.table, payload, readSlice()) : undefined;
    changes = next;
    values = Object.fromEntries(keys.map((key) => [key, getOwn(page?.query, key)]));
    if (!keys.length) stopWaiting?.();
    for (const listener of listeners) listener();
  }

  /** The last call for a key wins, whichever hook it came from. */
  function forget(keys: string[]): void {
    show(Object.fromEntries(Object.entries(changes).filter(([key]) => !keys.includes(key))));
  }

  function wait(delay: number, send: (changes: Values) => void): () => void {
    let slice = readSlice();
    const unsubscribe = store.subscribe(() => {
      const before = slice;
      slice = readSlice();
      if (slice !== before && interrupts(view, before, slice, Object.keys(changes))) show({});
    });
    const timer = setTimeout(() => {
      const sent = changes;
      stop();
      try {
        if (getStore(view)) send(sent);
      } finally {
        // Only now, so that an input never shows its old text in between.
        if (changes === sent) show({});
      }
    }, delay);
    setListeners.add(forget);

    function stop(): void {
      unsubscribe();
      clearTimeout(timer);
      setListeners.delete(forget);
    }
    return stop;
  }

  return {
    read: () => values,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    add(added, delay, send) {
      show({ ...changes, ...added });
      stopWaiting?.();
      for (const listener of setListeners) listener(Object.keys(added));
      stopWaiting = wait(delay, send);
    },
  };
}
