// Changes to the slice that are no navigation.
import { isSameJson } from '../../routes/json.js';
import { statusChanged } from '../../state/actions.js';
import { createUncommittedState } from '../../state/blankState.js';
import { reduceRouting } from '../../state/reducer.js';
import type { PendingNavigation, RouteMatch, RoutingState } from '../../state/types.js';
import type { StoreConnection } from './connectStore.js';
import type { CurrentPage } from './currentPage.js';
import { isInPast } from './devTools.js';

export interface StoreContext {
  connection: StoreConnection;
  page: CurrentPage;
}

export function showSlice({ connection, page }: StoreContext, slice: RoutingState): void {
  if (page.state().status === 'foreign') page.update({ status: 'starting' });
  connection.send(statusChanged(slice), slice.location);
}

/** Sets some keys of the slice. If they have those values already, nothing is dispatched. */
export function setStatus(context: StoreContext, status: Partial<RoutingState>): void {
  const { connection, page } = context;
  const shown = page.get();
  const keys = Object.keys(status) as (keyof RoutingState)[];
  // `data` with no `isRefreshing` beside it takes that key out of the slice.
  if (status.data) keys.push('isRefreshing');
  if (shown && keys.every((key) => isSameJson(shown[key], status[key]))) return;
  if (shown && !isInPast(connection.store)) return connection.send(statusChanged(status));
  // DevTools shows nothing that is dispatched in its past, so the page is brought along.
  const slice = shown ?? createUncommittedState(page.entry().location);
  showSlice(context, reduceRouting(slice, statusChanged(status)));
}

export function setPending(
  context: StoreContext,
  { path, name }: RouteMatch,
  status: PendingNavigation['status'],
): void {
  setStatus(context, { pending: { path, name, status } });
}

/** Moves DevTools to the end of its log with this page, so that hooks read the present state. */
export function returnToPresent(context: StoreContext): void {
  const { connection, page } = context;
  if (!isInPast(connection.store)) return;
  showSlice(context, page.get() ?? createUncommittedState(page.entry().location));
}
