import type { RouteMatch } from '../../state/types.js';
import type { Asker } from '../hooks/types.js';
import type { Services } from '../services.js';

/** `undefined` if the code of the page's views is there. It never rejects: a view shows its own failure. */
export function loadCode(
  { codeLoaders, table, reportError }: Services,
  to: RouteMatch,
): Promise<unknown> | undefined {
  const results = codeLoaders.size
    ? [...codeLoaders].map((loader) => loader(to))
    : [table.find(to.name)?.loadCode?.({ page: to, reportError } satisfies Asker as never)];
  return results.some(Boolean) ? Promise.allSettled(results) : undefined;
}
