import type { History } from 'history';
import type { RouteNode } from '../routes/types.js';
import { selectRouting } from '../state/selectors.js';
import type { RouteMatch } from '../state/types.js';
import { createAddressBar } from './history/createHistory5Adapter.js';
import type { AddressBar } from './history/types.js';
import { createBlockers, type Blockers } from './hooks/blockers.js';
import { createPageData, type PageData } from './hooks/pageData.js';
import { createHookRegistry, type HookRegistry } from './hooks/registry.js';
import { createRouteTable, type RouteTable } from './routes/routeTable.js';
import type { SelectRoutingState } from './types.js';

/** A history that isn't a plain history 5 object brings its own address bar under this key. */
export const ADDRESS_BAR: unique symbol = /* @__PURE__ */ Symbol.for(
  'redux-named-routes/addressBar',
);

export type HistoryWithAddressBar = History & { [ADDRESS_BAR]?(basename?: string): AddressBar };

/** What a routing keeps from one `start` to the next. */
export interface Parts {
  table: RouteTable;
  bar: AddressBar;
  hooks: HookRegistry;
  blockers: Blockers;
  pageData: PageData;
  select: SelectRoutingState<never>;
  /** The page whose `onEnter` hooks have run. */
  entered: RouteMatch | null;
}

export function createParts(
  routes: RouteNode,
  history: HistoryWithAddressBar,
  select: SelectRoutingState<never> = selectRouting,
  basename?: string,
): Parts {
  return {
    table: createRouteTable(routes),
    bar: history[ADDRESS_BAR]?.(basename) ?? createAddressBar(history, basename),
    hooks: createHookRegistry(),
    blockers: createBlockers(),
    pageData: createPageData(),
    select,
    entered: null,
  };
}
