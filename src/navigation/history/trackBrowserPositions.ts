// Other scripts and iframes add entries too, so the browser is asked. Where it has no Navigation
// API to answer, the entries are numbered in their state, as `idx`, with `history.length` as a check.
import { isPlainObject } from '../../routes/json.js';
import type { HistoryAction } from '../../state/types.js';
import { listen } from './listen.js';
import type { Position, PositionTracker, Progress } from './positions.js';

export interface BrowserEvents {
  /** The entry was pushed or replaced with no `popstate`. The writer may still be on the stack. */
  onWritten(action: HistoryAction): void;
  /** The current entry has got its number late. */
  onNumbered(): void;
}

const withoutHash = (id: string): string | undefined => id.split('#')[0];

export function trackBrowserPositions(view: Window, events: BrowserEvents): PositionTracker {
  const { history, location } = view;
  // It has no entries in a document with an opaque origin.
  const navigation = view.navigation?.currentEntry ? view.navigation : undefined;
  const readIndex = (): number => (Number.isInteger(history.state?.idx) ? history.state.idx : NaN);
  const readId = (): string =>
    navigation?.currentEntry!.key ?? `${history.state?.key} ${location.href}`;

  let current: Position = { index: readIndex() || 0, id: readId() };
  let { length } = history;
  let { href } = location;
  /** The index of the last entry, or less. */
  let lastIndex = current.index;
  /** No other document lies ahead, so a step forward can't leave the app. */
  let isLastOurs = false;
  /** A step may have moved only an iframe, which can't be told from a step that led nowhere. */
  let hasFrameEntries = false;
  /** The URL that was left for what may be a plain anchor's new entry. */
  let anchorFrom: string | undefined;
  /** Where the step under way should land, if that is known. */
  let heading: Position | undefined;
  let isNumbering = false;
  let firesPopState = false;

  /** history 5 and React Router need the numbers too, so they are kept in every browser. */
  function setIndex(index: number): void {
    const { state } = history;
    current.index = index;
    isNumbering = true;
    try {
      const hasRoom = state == null || isPlainObject(state);
      if (hasRoom && !Object.is(index, state?.idx)) {
        history.replaceState({ ...state, idx: index }, '');
      }
    } catch {
      // Throttled. The number is only missed if the user comes back to this entry.
    }
    isNumbering = false;
  }

  /** Returns whether entries were added or dropped since the last look. */
  function measure(): boolean {
    const growth = history.length - length;
    length += growth;
    lastIndex = Math.max(lastIndex, current.index || 0) + growth;
    return !!growth;
  }

  function record(action: HistoryAction): void {
    const { index } = current;
    if (action !== 'REPLACE') current = { index: readIndex(), id: '' };
    if (action === 'PUSH') {
      // A full history drops its oldest entry, and its length stays.
      lastIndex = Math.max(lastIndex, index + 1 || 0);
      isLastOurs = true;
    }
    setIndex(action === 'PUSH' ? lastIndex : current.index);
    current.id = readId();
    href = location.href;
    anchorFrom = undefined;
  }

  function update(action?: HistoryAction): void {
    if (navigation || action === 'POP') return;
    const hasGrown = measure();
    const isSame = readId() === current.id;
    hasFrameEntries ||= hasGrown && !action && href === location.href;
    // An iframe's entries share the page's URL and key, and a move among them fires no event.
    if (isSame && readIndex() >= 0) return void (current.index = readIndex());
    if (isSame && !(current.index >= 0)) return;
    const kind = hasGrown || action === 'PUSH' ? 'PUSH' : 'REPLACE';
    record(kind);
    events.onWritten(kind);
  }

  function onEntryChange({ navigationType }: NavigationCurrentEntryChangeEvent): void {
    if (isNumbering || !navigationType) return;
    const isPop = navigationType === 'traverse';
    const action = isPop ? 'POP' : navigationType === 'push' ? 'PUSH' : 'REPLACE';
    const isSilent = !isPop && !firesPopState;
    measure();
    record(action);
    if (isSilent) events.onWritten(action);
  }

  function onPopState(): void {
    const from = href;
    const hasGrown = measure();
    const mayBeAnchor = hasGrown && history.state === null;
    // WebKit keeps the state through a `location.replace` of the hash.
    const isReplaced =
      !hasGrown &&
      readIndex() === current.index &&
      withoutHash(readId()) === withoutHash(current.id);
    record(isReplaced && !heading ? 'REPLACE' : 'POP');
    const { index } = current;
    if (heading && (!(index >= 0) || (index === heading.index && isSameKey(heading)))) {
      // A script has changed the entry that we were sure to land on, and we never saw it.
      const isEdited = heading.id !== current.id;
      current = Object.assign(heading, { id: current.id });
      if (isEdited) events.onWritten('REPLACE');
    } else if (mayBeAnchor) {
      anchorFrom = from;
    }
    heading = undefined;
  }

  const isSameKey = ({ id }: Position): boolean => id.startsWith(`${history.state?.key} `);

  function onHashChange({ oldURL }: HashChangeEvent): void {
    // Any other URL shows that a script has written unseen, and this may be one of its entries.
    if (oldURL !== anchorFrom) return;
    anchorFrom = undefined;
    isLastOurs = true;
    setIndex(lastIndex);
    events.onNumbered();
  }

  function moveTo(target: Position, hasStalled?: boolean): Progress {
    update();
    if (hasStalled && !navigation && !heading && isLastOurs && !hasFrameEntries && !view.length) {
      // Not even one step forward is left.
      setIndex(lastIndex);
      if (lastIndex === target.index) target.id = current.id;
      hasStalled = false;
    }
    if (target.id === current.id) return 'arrived';

    if (navigation) {
      const entry = navigation.entries().find(({ key }) => key === target.id);
      if (!entry) return 'lost';
      // Past an iframe's entries, the iframe is given time to load, or Firefox loses its place.
      const extra = target.index - current.index - (entry.index - navigation.currentEntry!.index);
      if (extra && view.length && !hasStalled) return 'moving';
      // Unlike `go`, this isn't throttled, counts no entries, and can safely be sent twice.
      navigation.traverseTo(target.id).committed?.catch(() => {});
      return 'moving';
    }
    // `hashchange` is about to tell where this entry is.
    if (anchorFrom && !hasStalled) return 'moving';
    const distance = hasStalled ? 0 : target.index - current.index;
    heading = distance ? target : undefined;
    // With no distance to trust, the entries ahead are searched one by one.
    if (!distance && !isLastOurs) return 'lost';
    try {
      history.go(distance || 1);
    } catch {
      // Throttled, which shows as a stall.
    }
    return 'moving';
  }

  function onPageShow({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    isLastOurs = false;
    measure();
    if (readId() !== current.id) record('POP');
  }

  const stops = [
    listen(view, { pageshow: onPageShow }),
    navigation
      ? listen(navigation, {
          navigate: (event: NavigateEvent) => (firesPopState = event.hashChange),
          currententrychange: onEntryChange,
        })
      : listen(view, { popstate: onPopState, hashchange: onHashChange }),
  ];
  setIndex(current.index);

  return {
    current: () => current,
    update,
    claim: (position) => (current = Object.assign(position, current, { isUnwritten: false })),
    moveTo,
    landsLater(delta) {
      const index = current.index + delta;
      return !(index < 0 || (isLastOurs && index > lastIndex));
    },
    stop: () => stops.forEach((stop) => stop()),
  };
}
