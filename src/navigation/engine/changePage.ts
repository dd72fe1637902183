// The three ways in which the page changes: a commit, a withdrawal and time travel.
import { locationChanged } from '../../state/actions.js';
import { createBlankState, isCommitted } from '../../state/blankState.js';
import type { LocationChange, RouteError } from '../../state/types.js';
import { leavePage } from '../data/pageData.js';
import { setStatus, showSlice } from '../store/writeSlice.js';
import { isQueryUpdate } from './causes.js';
import type { EngineBase } from './context.js';
import type { Committed, Navigation } from './types.js';

export function commitPage(
  context: EngineBase,
  { to, location, action, loaded, entry }: Committed,
  navigation: Navigation,
): void {
  const { store, connection, page, pageData, lifecycle, announce } = context;
  const { data, error, stale } = loaded;
  const refreshing = stale.length ? ({ isRefreshing: true } as const) : undefined;
  const shown = page.state().status === 'shown' ? page.get() : null;
  const isFirst = page.isFirst();
  context.visited.leave(page.entry(), entry);
  page.update({ status: 'shown', entry });
  leavePage(pageData, shown, loaded);
  // The same page, checked again, is no navigation.
  if (shown?.location === location && shown.name === to.name) {
    return setStatus(context, { pending: null, data, error, ...refreshing });
  }

  const { path, state, name, params, query } = to;
  const change: LocationChange = {
    path,
    state,
    location,
    action,
    name,
    params,
    query,
    isFirst,
  };
  if (refreshing) change.isRefreshing = true;
  if (Object.keys(data).length) change.data = data;
  if (error) change.error = error;
  page.update({
    queryUpdate: isQueryUpdate(navigation) ? path : undefined,
    cause: navigation.cause,
  });
  const before = connection.peek();
  connection.send(locationChanged(change), location);
  // A middleware has swallowed the action, and nobody may hear of a page that never showed.
  if (connection.peek() === before) return;
  announce();
  lifecycle.enter(store, to);
}

/** Takes the page away: a guard has refused a location that there is no way back from. */
export function withdrawPage(
  context: EngineBase,
  error: RouteError | null,
  isLeaving?: boolean,
): void {
  const { store, page, pageData, lifecycle, announce } = context;
  const { location } = page.entry();
  // With no key, the fallback shows until the next document does, and not the not-found view.
  const blank = { ...createBlankState(isLeaving ? { ...location, key: '' } : location), error };
  leavePage(pageData, null);
  page.update({ status: page.isFirst() ? 'refusedAtStart' : 'withdrawn' });
  showSlice(context, blank);
  announce();
  if (lifecycle.getEntered()) lifecycle.enter(store, blank);
}

/** Accepts the slice that time travel has put in the store. */
export function adoptPage({ adapter, page, pageData, lifecycle, announce }: EngineBase): void {
  const slice = page.read();
  const hasPage = isCommitted(slice);
  const entry = page.entry();
  // An entry always has a key, or a page that is later withdrawn there would seem uncommitted.
  const location = hasPage ? slice.location : { ...slice.location, key: entry.location.key };
  page.update({
    status: hasPage || !page.isFirst() ? 'shown' : 'starting',
    entry: { ...entry, location, isOutside: false },
    cause: undefined,
  });
  lifecycle.setEntered(hasPage ? slice : null);
  leavePage(pageData, null);
  adapter.restore(page.entry());
  announce();
}
