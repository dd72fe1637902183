import { isSameJson } from '../../routes/json.js';
import { isCommitted } from '../../state/blankState.js';
import type { PageOptions } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import type { Entry } from '../history/types.js';
import type { Services } from '../services.js';
import type { StoreConnection } from './connectStore.js';

/**
 * - `foreign`: the store began with a slice that was made for another page.
 * - `starting`: no page has been shown since `start`. The slice may hold a server's page.
 * - `refusedAtStart`: the same, and the location was refused.
 * - `shown`: a page was committed, or travelled to.
 * - `withdrawn`: it was taken away. The slice alone can't tell that from a URL with no route.
 */
export type PageStatus = 'foreign' | 'starting' | 'refusedAtStart' | 'shown' | 'withdrawn';

/** What the engine knows of the page, beyond the slice. */
export interface PageState {
  readonly status: PageStatus;
  /** The history entry that the page belongs to. */
  readonly entry: Entry;
  /** The page's path, if `updateQuery` or a script's edit led to it. */
  readonly queryUpdate?: string | undefined;
  /** That of the navigation which led to the page. Time travel has none. */
  readonly cause?: (PageOptions & { isForeign?: boolean | undefined }) | undefined;
}

/** The page that is showing. */
export interface CurrentPage {
  /** Always the same object, so read it afresh after an update. */
  state(): PageState;
  update(changes: Partial<PageState>): void;
  read(): RoutingState;
  /** The slice, or `null` while it holds no page that has passed its guards. */
  get(): RoutingState | null;
  entry(): Entry;
  isFirst(): boolean;
  isRefused(): boolean;
}

function findFirstStatus(
  { table, lifecycle }: Services,
  found: RoutingState,
  { location, isOutside }: Entry,
): PageStatus {
  const { pathname, search, key } = found.location;
  if (pathname === location.pathname && search === location.search) {
    // After a stop and a start, the page may still be the one that was showing.
    const isShown = key === location.key && lifecycle.getEntered()?.path === found.path;
    return isShown ? 'shown' : 'starting';
  }
  // A server's page stays up while another address of the same page is checked.
  const { name, params } = table.match(location, isOutside);
  return name && name === found.name && isSameJson(params, found.params) ? 'starting' : 'foreign';
}

export function createCurrentPage(
  services: Services,
  { read, peek }: StoreConnection,
): CurrentPage {
  const entry = services.adapter.current();
  const status = findFirstStatus(services, read(), entry);
  if (status !== 'shown') services.lifecycle.setEntered(null);
  const state: PageState = { status, entry };

  return {
    state: () => state,
    update: (changes) => Object.assign(state, changes),
    read,
    get() {
      const slice = peek();
      return state.status !== 'foreign' && isCommitted(slice) ? slice! : null;
    },
    entry: () => state.entry,
    isFirst: () => state.status !== 'shown' && state.status !== 'withdrawn',
    isRefused: () => state.status === 'refusedAtStart' || state.status === 'withdrawn',
  };
}
