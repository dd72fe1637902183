import { createPath, type Location } from 'history';
import { createBasename } from '../../navigation/history/basename.js';
import type { Destination } from '../../navigation/history/types.js';
import { isPlainObject } from '../../routes/json.js';
import type { DataRouter, RouterState } from './types.js';

const REDIRECT_MARKS = ['_isRedirect', '_isFetchActionRedirect'];

/** The router marks a redirect by giving it a state of its own, which an app may copy and add to. */
export function withoutMarks(location: Location): Location {
  const { state } = location;
  if (!isPlainObject(state) || state._isRedirect !== true) return location;
  const kept = Object.entries(state).filter(([key]) => !REDIRECT_MARKS.includes(key));
  return { ...location, state: kept.length ? Object.fromEntries(kept) : null };
}

export function isRedirect(location: Location): boolean {
  return !!location.state && withoutMarks(location).state === null;
}

/** A location of the router's, as the store has it. */
export function toDestination(router: DataRouter, location: Location): Destination {
  return createBasename(router.basename).strip(withoutMarks(location));
}

/** Where the router is heading, or else where it is. */
export function getTarget({ navigation, location }: RouterState): Location {
  return navigation.location ?? location;
}

/** The key alone won't do: every entry that the browser makes has the key `default`. */
export function isSameEntry(a: Location, b: Location): boolean {
  return a === b || (a.key === b.key && createPath(a) === createPath(b));
}

/** Whether it waits for a loader or an action, any of which can end in a write. */
export function isBusy(state: RouterState): boolean {
  const fetchers = [...state.fetchers.values()];
  return (
    !isAtRest(state) ||
    state.revalidation !== 'idle' ||
    fetchers.some((fetcher) => fetcher.state !== 'idle')
  );
}

export function isAtRest({ initialized, navigation }: RouterState): boolean {
  return initialized && navigation.state === 'idle';
}
