import { resolvePath } from '../../routes/resolvePath.js';
import type { RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';
import { findOwnPath, findTrail } from '../trail.js';
import type { RelativeOption } from './types.js';

const FIRST_CLIMB = /^(\.\/)*\.\.(?=[/?#]|$)/;

/** Makes a reference absolute, from the route whose view `scope` belongs to. */
export function resolveReference(
  reference: string,
  scope: Scope,
  slice: RoutingState,
  relative: RelativeOption['relative'],
): string {
  const page = scope.see(slice);
  const { name = page.name } = scope;
  // A bare query or hash means the page that is showing, as it does in a browser.
  if (/^[/?#]/.test(reference) || name === null) return resolvePath(reference, page.path);

  const paths = findTrail(scope.parts.table, name).flatMap((node) => findOwnPath(node, page) ?? []);
  // An index shares its parent's URL, and the two count as one step.
  const steps = [...new Set(paths)];
  let rest = reference;
  while (relative !== 'path' && FIRST_CLIMB.test(rest)) {
    rest = rest.replace(FIRST_CLIMB, '.');
    steps.pop();
  }
  return resolvePath(rest, steps.pop() ?? '/');
}
