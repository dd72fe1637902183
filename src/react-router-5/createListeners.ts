import type { Routing } from '../navigation/types.js';
import { hasSameContent } from './toLocation4.js';
import type { History4, Listener4, Location4 } from './types.js';

export interface Listeners {
  listen: History4['listen'];
  /** Tells every listener of the current location again. */
  repeat(): void;
}

export function createListeners(routing: Routing, getLocation: () => Location4): Listeners {
  const subscriptions = new Set<() => void>();

  function listen(listener: Listener4): () => void {
    // Kept for each listener: one that a new page adds as it mounts must not hear of that page.
    let heard = getLocation();
    let wasCommitted = !!routing.history.location.key;

    const tell = (): void => {
      if (subscriptions.has(tell)) listener(getLocation(), routing.history.action);
    };

    subscriptions.add(tell);
    const unlisten = routing.history.listen(() => {
      const location = getLocation();
      // history 4 doesn't announce the first location, which gains only a key as it commits.
      const isKnown = wasCommitted ? location === heard : hasSameContent(location, heard);
      heard = location;
      wasCommitted = true;
      if (!isKnown) tell();
    });
    return () => {
      subscriptions.delete(tell);
      unlisten();
    };
  }

  function repeat(): void {
    for (const tell of [...subscriptions]) {
      try {
        tell();
      } catch (error) {
        console.error(error);
      }
    }
  }

  return { listen, repeat };
}
