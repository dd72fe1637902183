import { createPath, type Location } from 'history';
import { createBasename } from '../../navigation/history/basename.js';
import type { Destination } from '../../navigation/history/types.js';
import type { DataRouter, RouterState } from './types.js';

/** The router marks a redirect by giving it a state of its own. */
export function isRedirect({ state }: Location): boolean {
  return (state as { _isRedirect?: boolean } | null)?._isRedirect === true;
}

/** A location of the router's, as the store has it. */
export function toDestination(router: DataRouter, location: Location): Destination {
  const state = isRedirect(location) ? null : location.state;
  return createBasename(router.basename).strip({ ...location, state });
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
