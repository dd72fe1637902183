import { resolveFromRoute } from '../../navigation/routes/resolveFromRoute.js';
import type { RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';
import type { RelativeOption } from './types.js';

/** Makes a reference absolute, from the route whose view `scope` belongs to. */
export function resolveReference(
  reference: string,
  scope: Scope,
  slice: RoutingState,
  relative: RelativeOption['relative'],
): string {
  const page = scope.getOwnSlice(slice);
  const { name = page.name } = scope;
  return resolveFromRoute(scope.view.table, reference, page, name, relative);
}
