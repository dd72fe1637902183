import { nanoid } from '@reduxjs/toolkit';
import type { Location } from 'history';
import { isSameJson } from '../../routes/json.js';
import type { HistoryAction } from '../../state/types.js';
import { isSameUrl } from '../history/basename.js';
import type { Entry } from '../history/types.js';
import { indexOf } from '../history/visitedEntries.js';
import type { Loaded } from '../hooks/types.js';
import { addsEntry, getEntry, isQueryUpdate } from './causes.js';
import type { EngineContext } from './context.js';
import { runStep } from './steps.js';
import type { Navigation } from './types.js';

function needsWrite({ cause, redirectedFrom }: Navigation): boolean {
  if (cause.type === 'request') return cause.kind !== 'storeOnly';
  return cause.type === 'historyRequest' || !!redirectedFrom;
}

/** Brings the history to the destination, and then commits. A data router takes its time. */
export function writeToHistory(
  context: EngineContext,
  navigation: Navigation,
  loaded: Loaded,
): void {
  const { adapter, page, state, end } = context;
  const { to, cause } = navigation;
  const commit = (entry: Entry, location: Location, action: HistoryAction): void =>
    end({ type: 'committed', entry, to, location, action, loaded });
  state.advance('committing');

  if (!needsWrite(navigation) && !adapter.isLoading?.(to.location)) {
    const entry = getEntry(cause) ?? page.entry();
    adapter.restore(entry);
    const location = to.location.key ? to.location : { ...to.location, key: nanoid(8) };
    return commit(entry, location, cause.action);
  }

  // As with a link, a push to the URL in the address bar adds no entry.
  adapter.sync();
  const { location: address, isOutside } = adapter.findEdit() ?? adapter.current();
  const hasNoNewState =
    to.state === null || (isQueryUpdate(navigation) && isSameJson(to.state, address.state));
  const isRepeat = hasNoNewState && !isOutside && isSameUrl(to.location, address);
  const action = addsEntry(cause) && !isRepeat ? 'PUSH' : 'REPLACE';
  const step = (work: () => void): void => runStep(context, navigation, work);
  // Not the new entry's index, which is higher if an iframe has added entries in between.
  const nextIndex = indexOf(adapter.current()) + 1;

  adapter.write({
    action,
    location: to.location,
    refuse: () => step(() => end({ type: 'refused' })),
    commit: (entry, how = action) =>
      step(() => {
        if (how === 'PUSH') context.visited.dropFrom(nextIndex, page.entry());
        commit(entry, entry.location, how);
      }),
  });
}
