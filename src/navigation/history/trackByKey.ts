import { createEntryNumbers } from './entryNumbers.js';
import { listen } from './listen.js';
import { fillPosition, type BrowserEvents, type PositionTracker } from './positions.js';

/** With the Navigation API, the browser tells of every change and has a key for every place. */
export function trackByKey(view: Window, events: BrowserEvents): PositionTracker {
  const { navigation } = view;
  const numbers = createEntryNumbers(view, () => navigation.currentEntry!.key);
  let firesPopState = false;

  return {
    current: () => numbers.current,
    update() {},
    claim: (position) => (numbers.current = fillPosition(position, numbers.current)),
    moveTo({ id, index }, hasStalled) {
      const { key, index: from } = navigation.currentEntry!;
      if (id === key) return 'arrived';
      const entry = navigation.entries().find((other) => other.key === id);
      if (!entry) return 'lost';
      // Past an iframe's entries, the iframe is given time to load, or Firefox loses its place.
      const frameEntries = index - numbers.current.index - (entry.index - from);
      if (frameEntries && view.length && !hasStalled) return 'moving';
      // Unlike `go`, this isn't throttled, counts no entries, and can safely be sent twice.
      navigation.traverseTo(id).committed?.catch(() => {});
      return 'moving';
    },
    landsLater(delta) {
      const index = numbers.current.index + delta;
      return !(index < 0 || (delta > 0 && !navigation.canGoForward));
    },
    stop: listen(navigation, {
      navigate: (event: NavigateEvent) => (firesPopState = event.hashChange),
      currententrychange({ navigationType: type }: NavigationCurrentEntryChangeEvent) {
        if (numbers.isWriting || !type) return;
        const action = type === 'traverse' ? 'POP' : type === 'push' ? 'PUSH' : 'REPLACE';
        const isSilent = action !== 'POP' && !firesPopState;
        numbers.measure();
        numbers.record(action);
        if (isSilent) events.onWritten(action);
      },
    }),
  };
}
