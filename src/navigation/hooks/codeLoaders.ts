import type { RouteMatch } from '../../state/types.js';
import type { RouteTable } from '../routes/routeTable.js';
import type { Report } from './report.js';
import type { Asker, CodeLoader } from './types.js';

/** Loads the code of a page's views, beside its data. */
export interface CodeLoaders {
  add(loader: CodeLoader): () => void;
  /** `undefined` if the code is there. It never rejects: a view shows its own failure. */
  load(to: RouteMatch): Promise<unknown> | undefined;
}

export function createCodeLoaders(table: RouteTable, report: Report): CodeLoaders {
  let loaders: CodeLoader[] = [];
  return {
    add(loader) {
      loaders = [...loaders, loader];
      return () => (loaders = loaders.filter((other) => other !== loader));
    },
    load(to) {
      const results = loaders.length
        ? loaders.map((loader) => loader(to))
        : [table.find(to.name)?.loadCode?.({ page: to, report } satisfies Asker as never)];
      return results.some(Boolean) ? Promise.allSettled(results) : undefined;
    },
  };
}
