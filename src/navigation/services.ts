import type { History } from 'history';
import { selectRouting } from '../state/selectors.js';
import { checkOptions } from './data/checkOptions.js';
import { createPageData, type PageData } from './data/pageData.js';
import { createHistory5Adapter } from './history/createHistory5Adapter.js';
import { ADAPTER, type HistoryAdapter, type HistoryWithAdapter } from './history/types.js';
import { createBlockers, type Blockers } from './hooks/blockers.js';
import { createCodeLoaders, type CodeLoaders } from './hooks/codeLoaders.js';
import { createLifecycle, type Lifecycle } from './hooks/lifecycle.js';
import { createHookRegistry, type HookRegistry } from './hooks/registry.js';
import { createReport, type Report } from './hooks/report.js';
import { createRouteTable, type RouteTable } from './routes/routeTable.js';
import type { RoutingOptions, SelectRoutingState } from './types.js';

/** What a routing keeps from one `start` to the next. */
export interface Services {
  table: RouteTable;
  adapter: HistoryAdapter;
  hooks: HookRegistry;
  lifecycle: Lifecycle;
  blockers: Blockers;
  pageData: PageData;
  code: CodeLoaders;
  report: Report;
  select: SelectRoutingState<never>;
  timeTravel: boolean;
}

export function createServices(history: History, options: RoutingOptions<never>): Services {
  checkOptions(options, 'createRouting');
  const report = createReport(options.onError);
  const table = createRouteTable(options.routes, options.retain);
  const hooks = createHookRegistry();
  return {
    table,
    adapter:
      (history as HistoryWithAdapter)[ADAPTER]?.(options) ??
      createHistory5Adapter(history, options),
    hooks,
    lifecycle: createLifecycle(hooks, report),
    blockers: createBlockers(),
    pageData: createPageData(options.cache, report),
    report,
    code: createCodeLoaders(table),
    select: options.selectRoutingState ?? selectRouting,
    timeTravel: options.timeTravel ?? true,
  };
}
