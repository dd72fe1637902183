import type { History } from 'history';
import { selectRouting } from '../state/selectors.js';
import { checkOptions } from './data/checkOptions.js';
import { createPageData, type PageData } from './data/pageData.js';
import { createHistory5Adapter } from './history/createHistory5Adapter.js';
import { ADAPTER, type HistoryAdapter, type HistoryWithAdapter } from './history/types.js';
import { createBlockers, type Blockers } from './hooks/blockers.js';
import { createLifecycle, type Lifecycle } from './hooks/lifecycle.js';
import { createHookRegistry, type HookRegistry } from './hooks/registry.js';
import { createReport, type Report } from './hooks/report.js';
import type { CodeLoader, HookRun, MaybePromise } from './hooks/types.js';
import { createRouteTable, type RouteTable } from './routes/routeTable.js';
import type { Routing, RoutingOptions, SelectRoutingState } from './types.js';

/** All that the engine knows of a lazy section. The rest is in `lazySection`'s own modules. */
export interface SectionOpener {
  open(routing: Routing, run: HookRun, position: number): MaybePromise<void>;
}

/** What a routing keeps from one `start` to the next. */
export interface Services {
  table: RouteTable;
  adapter: HistoryAdapter;
  hooks: HookRegistry;
  lifecycle: Lifecycle;
  blockers: Blockers;
  pageData: PageData;
  /** Those of the views that are mounted. */
  codeLoaders: Set<CodeLoader>;
  reportError: Report;
  /** Set by `createRouting`, since a section's `setup` is given the routing. */
  openSections?: HookRun['openSections'];
  select: SelectRoutingState<never>;
  timeTravel: boolean;
}

export function createServices(history: History, options: RoutingOptions<never>): Services {
  checkOptions(options, 'createRouting');
  const reportError = createReport(options.onError);
  const table = createRouteTable(options.routes, options.retain);
  const hooks = createHookRegistry();
  return {
    table,
    adapter:
      (history as HistoryWithAdapter)[ADAPTER]?.(options) ??
      createHistory5Adapter(history, options),
    hooks,
    lifecycle: createLifecycle(hooks, reportError),
    blockers: createBlockers(),
    pageData: createPageData(options.cache, reportError),
    reportError,
    codeLoaders: new Set(),
    select: options.selectRoutingState ?? selectRouting,
    timeTravel: options.timeTravel ?? true,
  };
}
