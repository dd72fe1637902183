import { toLocation } from '../../navigation/history/basename.js';
import type { RoutingView } from '../../navigation/view.js';
import { isUpdatedQuery } from '../../navigation/viewQueries.js';
import { splitUrl } from '../../routes/encoding.js';
import { getOwn, isSameJson, type Values } from '../../routes/json.js';
import { readQuery } from '../../routes/query.js';
import { isWithin, type RouteInfo } from '../../routes/routeInfo.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';

/** The page that a navigation is on its way to, or else the one that is showing. */
export function findDestination({ table }: RoutingView, slice: RoutingState): RouteMatch {
  return slice.pending ? table.match(toLocation(slice.pending.path, null, '')) : slice;
}

/** The query of the navigation that is loading, if it is this page's, or else the committed one. */
function readOptimisticQuery(view: RoutingView, slice: RoutingState, node: RouteInfo): Values {
  const { name, pending, location, query } = slice;
  if (!isWithin(name, node.name)) return readQuery('', node.target ?? node);
  const isLoadingHere =
    pending?.status === 'loading' &&
    isWithin(pending.name, node.name) &&
    (splitUrl(pending.path)[0] === location.pathname || isUpdatedQuery(view, pending.path));
  return isLoadingHere ? findDestination(view, slice).query : query;
}

/** `drafted` has the values that wait for a debounce, with `undefined` for a key that is to go. */
export type QuerySelector = (slice: RoutingState, drafted: Values) => Values;

/** A selector of the optimistic query. It and each value keep their identity until they change. */
export function createQuerySelector(view: RoutingView, node: RouteInfo): QuerySelector {
  let last: Values = {};
  return (slice, drafted) => {
    const entries = Object.entries({ ...readOptimisticQuery(view, slice, node), ...drafted })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => {
        const before = getOwn(last, key);
        return [key, isSameJson(before, value) ? before : value] as const;
      });
    const isSame =
      entries.length === Object.keys(last).length &&
      entries.every(([key, value]) => value === getOwn(last, key));
    return isSame ? last : (last = Object.fromEntries(entries));
  };
}
