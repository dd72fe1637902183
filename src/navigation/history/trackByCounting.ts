import type { HistoryAction } from '../../state/types.js';
import { createEntryNumbers } from './entryNumbers.js';
import { listen } from './listen.js';
import {
  fillPosition,
  type BrowserEvents,
  type Position,
  type PositionTracker,
  type Progress,
} from './positions.js';

const withoutHash = (id: string): string | undefined => id.split('#')[0];

/** Without the Navigation API, a script's write shows only when we look, and `go` needs a count. */
export function trackByCounting(view: Window, events: BrowserEvents): PositionTracker {
  const { history, location } = view;
  const readKey = (): string => `${history.state?.key} `;
  const readId = (): string => readKey() + location.href;
  const numbers = createEntryNumbers(view, readId);
  let { href } = location;
  /** No other document lies ahead, so a step forward can't leave the app. */
  let isLastOurs = false;
  /** A step may have moved only an iframe, which can't be told from a step that led nowhere. */
  let hasFrameEntries = false;
  /** The URL that was left for what may be a plain anchor's new entry. */
  let anchorFrom: string | undefined;
  /** Where the step under way should land, if that is known. */
  let expected: Position | undefined;
  let lastPopState: Event | undefined;

  function record(action: HistoryAction): void {
    numbers.record(action);
    isLastOurs ||= action === 'PUSH';
    href = location.href;
    anchorFrom = undefined;
  }

  function update(action?: HistoryAction): void {
    // Listeners run as they were added, so the history's or the app's may get here ahead of ours.
    if (view.event?.type === 'popstate') onPopState(view.event);
    if (action === 'POP') return;
    const { current } = numbers;
    const hasGrown = numbers.measure();
    hasFrameEntries ||= hasGrown && !action && href === location.href;
    // An iframe's entries share the page's URL and key, and a move among them fires no event.
    if (readId() === current.id && (numbers.read() >= 0 || Number.isNaN(current.index))) {
      current.index = numbers.read();
      return;
    }
    const kind = hasGrown || action === 'PUSH' ? 'PUSH' : 'REPLACE';
    record(kind);
    events.onWritten(kind);
  }

  function onPopState(event: Event): void {
    if (event === lastPopState) return;
    lastPopState = event;
    const from = href;
    const target = expected;
    const { current } = numbers;
    const index = numbers.read();
    const hasGrown = numbers.measure();
    const mayBeAnchor = hasGrown && history.state === null;
    // WebKit keeps the state through a `location.replace` of the hash.
    const isReplaced =
      !hasGrown && index === current.index && withoutHash(readId()) === withoutHash(current.id);
    expected = undefined;
    record(isReplaced && !target ? 'REPLACE' : 'POP');

    if (
      target &&
      (Number.isNaN(index) || (index === target.index && target.id.startsWith(readKey())))
    ) {
      // This is the entry that we counted on, though a script may have changed it unseen.
      const isEdited = target.id !== readId();
      numbers.current = Object.assign(target, { id: readId() });
      if (isEdited) events.onWritten('REPLACE');
    } else if (mayBeAnchor) {
      anchorFrom = from;
    }
  }

  function onHashChange({ oldURL }: HashChangeEvent): void {
    // Any other URL shows that a script has written unseen, and this may be one of its entries.
    if (oldURL !== anchorFrom) return;
    anchorFrom = undefined;
    isLastOurs = true;
    numbers.write(numbers.lastIndex);
    events.onNumbered();
  }

  function onPageShow({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    isLastOurs = false;
    numbers.measure();
    if (readId() !== numbers.current.id) record('POP');
  }

  function moveTo(target: Position, hasStalled?: boolean): Progress {
    update();
    const { current, lastIndex } = numbers;
    // Not even one step forward was left.
    const isAtEnd = hasStalled && !expected && isLastOurs && !hasFrameEntries && !view.length;
    if (isAtEnd) {
      numbers.write(lastIndex);
      if (lastIndex === target.index) target.id = current.id;
    }
    if (target.id === current.id) return 'arrived';
    // `hashchange` is about to tell where this entry is.
    if (anchorFrom && !hasStalled) return 'moving';

    const distance = hasStalled && !isAtEnd ? 0 : target.index - current.index;
    expected = distance ? target : undefined;
    // With no distance to trust, the entries ahead are searched one by one.
    if (!distance && (isAtEnd || !isLastOurs)) return 'lost';
    try {
      history.go(distance || 1);
    } catch {
      // Throttled, which shows as a stall.
    }
    return 'moving';
  }

  return {
    current: () => numbers.current,
    update,
    claim(position) {
      expected = undefined;
      numbers.current = fillPosition(position, numbers.current);
    },
    moveTo,
    landsLater(delta) {
      const index = numbers.current.index + delta;
      return !(index < 0 || (isLastOurs && index > numbers.lastIndex));
    },
    stop: listen(view, { popstate: onPopState, hashchange: onHashChange, pageshow: onPageShow }),
  };
}
