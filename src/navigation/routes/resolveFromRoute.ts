import { resolvePath } from '../../routes/resolvePath.js';
import type { RouteMatch } from '../../state/types.js';
import type { RouteTable } from './routeTable.js';
import { findOwnPath, findTrail } from './trail.js';

const FIRST_CLIMB = /^(\.\/)*\.\.(?=[/?#]|$)/;

/** Makes a reference absolute, from the URL that the node called `name` has on the way to `page`. */
export function resolveFromRoute(
  table: Pick<RouteTable, 'find' | 'buildFrom'>,
  reference: string,
  page: RouteMatch,
  name: string | null,
  relative: 'route' | 'path' | undefined,
): string {
  // A bare query or hash means the page that is showing, as it does in a browser.
  if (/^[/?#]/.test(reference) || name === null) return resolvePath(reference, page.path);

  const paths = findTrail(table, name).flatMap((node) => findOwnPath(table, node, page) ?? []);
  // An index shares its parent's URL, and the two count as one step.
  const steps = [...new Set(paths)];
  let rest = reference;
  while (relative !== 'path' && FIRST_CLIMB.test(rest)) {
    rest = rest.replace(FIRST_CLIMB, '.');
    steps.pop();
  }
  return resolvePath(rest, steps.pop() ?? '/');
}
