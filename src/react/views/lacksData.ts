import type { RoutingView } from '../../navigation/view.js';
import { isWithin } from '../../routes/routeInfo.js';
import type { RoutingState } from '../../state/types.js';

/** A loader that failed has left no data, which the views at and below its node count on. */
export function lacksData(view: RoutingView, name: string | null, slice: RoutingState): boolean {
  const loader = slice.error ? view.hooks.findFailedLoader(slice) : undefined;
  return loader !== undefined && isWithin(name, loader);
}
