import type { RoutingState } from '../../state/types.js';
import type { HookRegistry } from '../hooks/registry.js';
import type { Report } from '../hooks/report.js';
import type { CacheOption, Loaded } from '../hooks/types.js';
import { createFreshness } from './freshness.js';
import { createResults, type Hold } from './results.js';
import type { DataContext } from './runLoader.js';

/** All that a routing knows of loaders' data, beyond what is in the slice. */
export interface PageData extends DataContext {
  /** The age of the data that is showing. */
  age: Pick<Loaded, 'stamp' | 'stale'>;
  /** The refresh that is running behind the page. */
  refresh?: AbortController | undefined;
  /** The preloads that are running, or still hold their results. */
  holds: Set<Hold>;
}

export function createPageData(cache: CacheOption | undefined, reportError: Report): PageData {
  return {
    results: createResults(cache),
    freshness: createFreshness(),
    reportError,
    age: { stamp: 0, stale: [] },
    holds: new Set(),
  };
}

/** Drops what is kept for these nodes. A load that has begun for one of them is out of date too. */
export function invalidate({ results, freshness }: PageData, names: string[]): void {
  names.forEach(freshness.outdate);
  results.dropAll(names);
}

export function endPreloads({ holds }: PageData): void {
  holds.forEach((hold) => hold.controller.abort());
}

/** The page is replaced by one with this data or, with none, withdrawn or travelled from. */
export function leavePage(pageData: PageData, left: RoutingState | null, loaded?: Loaded): void {
  const { results, freshness, refresh } = pageData;
  if (left) results.touch(left.data);
  pageData.age = loaded ?? { stamp: freshness.now(), stale: [] };
  pageData.refresh = undefined;
  refresh?.abort();
  endPreloads(pageData);
}

/** Forgets all: the root state was cleared, or the routing has stopped. */
export function clearPageData(pageData: PageData, hooks: HookRegistry): void {
  invalidate(pageData, hooks.listLoaders(''));
  leavePage(pageData, null);
}
