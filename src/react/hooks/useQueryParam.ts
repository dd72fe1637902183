import { useCallback, useMemo } from 'react';
import { useStore } from 'react-redux';
import { toLocation } from '../../navigation/history/basename.js';
import type { RoutingView } from '../../navigation/view.js';
import { splitUrl } from '../../routes/encoding.js';
import { getOwn, isSameJson, type Values } from '../../routes/json.js';
import { readQuery } from '../../routes/query.js';
import type { QueryChanges, QueryOf, QueryValues } from '../../routes/queryTypes.js';
import { getInfo, isWithin, type RouteInfo } from '../../routes/routeInfo.js';
import type { RouteNode } from '../../routes/types.js';
import { updateQuery } from '../../state/requestActions.js';
import type { UpdateQueryOptions } from '../../state/requestTypes.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';
import { useScope, type Scope } from '../context.js';
import { useLatest } from '../useLatest.js';
import { readSlice, useSlice } from '../useSlice.js';

/** `null` and `undefined` remove a key. */
type Input<Value> =
  (unknown extends Value ? QueryValues[string] : Readonly<Value>) | null | undefined;

type Setter<Next, Current> = (
  next: Next | ((current: Current) => Next),
  options?: UpdateQueryOptions,
) => void;

function matchPath({ table }: RoutingView, path: string): RouteMatch {
  return table.match(toLocation(path, null, ''));
}

/** The query of the navigation that is loading, if it is this page's, or else the committed one. */
function readOptimisticQuery(view: RoutingView, slice: RoutingState, node: RouteInfo): Values {
  const { name, pending, location, query } = slice;
  if (!isWithin(name, node.name)) return readQuery('', node.target ?? node);
  const isLoadingHere =
    pending?.status === 'loading' &&
    isWithin(pending.name, node.name) &&
    (splitUrl(pending.path)[0] === location.pathname || view.isQueryUpdate(pending.path));
  return isLoadingHere ? matchPath(view, pending.path).query : query;
}

/** A selector of the optimistic query. It and each value keep their identity until they change. */
function createQuerySelector(view: RoutingView, node: RouteInfo): (slice: RoutingState) => Values {
  let last: Values = {};
  return (slice) => {
    const entries = Object.entries(readOptimisticQuery(view, slice, node)).map(([key, value]) => {
      const before = getOwn(last, key);
      return [key, isSameJson(before, value) ? before : value] as const;
    });
    const isSame =
      entries.length === Object.keys(last).length &&
      entries.every(([key, value]) => value === getOwn(last, key));
    return isSame ? last : (last = Object.fromEntries(entries));
  };
}

function useQuerySelector(route: RouteNode): (slice: RoutingState) => Values {
  const { view } = useScope();
  const node = getInfo(route);
  return useMemo(() => createQuerySelector(view, node), [view, node]);
}

/** Names the record that a page shows, by the params of the hook's route and of its view. */
function identifyRecord({ view, name }: Scope, node: RouteInfo, page: RouteMatch): string {
  if (!isWithin(page.name, node.name)) return '[]';
  // A group has no params of its own, so all of the page's count.
  const keys = node.pattern
    ? [...node.paramNames, ...(view.table.find(name ?? null)?.paramNames ?? [])]
    : Object.keys(page.params);
  return JSON.stringify(keys.map((key) => getOwn(page.params, key)));
}

function useQuerySetter(route: RouteNode): Setter<Values, Values> {
  const renderedScope = useScope();
  const latestScope = useLatest(renderedScope);
  const store = useStore();
  const node = getInfo(route);
  const record = useSlice((slice) => identifyRecord(renderedScope, node, slice));
  return useCallback(
    (next, options) => {
      const scope = latestScope.current;
      const slice = readSlice(scope, store.getState());
      const { pending } = slice;
      const isOwn = (page: RouteMatch): boolean =>
        isWithin(page.name, node.name) && identifyRecord(scope, node, page) === record;
      // A debounced call may come after the user has left, and must not touch the next page.
      if (scope.getOwnSlice(slice) !== slice || !isOwn(slice)) return;
      // Nor one that is still loading, which `updateQuery` would merge into.
      if (pending?.status === 'loading' && !isOwn(matchPath(scope.view, pending.path))) return;

      const changes =
        typeof next === 'function' ? next(readOptimisticQuery(scope.view, slice, node)) : next;
      store.dispatch(updateQuery(changes as QueryValues, options));
    },
    [latestScope, store, node, record],
  );
}

/** The route's query, and a setter that changes several keys in one navigation. */
export function useQueryParams<Node extends RouteNode>(
  route: Node,
): [query: QueryOf<Node>, setQuery: Setter<QueryChanges<Node>, QueryOf<Node>>] {
  const query = useSlice(useQuerySelector(route));
  return [query as QueryOf<Node>, useQuerySetter(route) as Setter<unknown, QueryOf<Node>>];
}

/** One query key and its setter. Off the route, the key has its default and the setter is idle. */
export function useQueryParam<Node extends RouteNode, Key extends keyof QueryOf<Node> & string>(
  route: Node,
  key: Key,
): [value: QueryOf<Node>[Key], setValue: Setter<Input<QueryOf<Node>[Key]>, QueryOf<Node>[Key]>] {
  const selectQuery = useQuerySelector(route);
  const setQuery = useQuerySetter(route);
  const setValue = useCallback<Setter<unknown, QueryOf<Node>[Key]>>(
    (next, options) =>
      setQuery(
        (query) => ({ [key]: typeof next === 'function' ? next(getOwn(query, key)) : next }),
        options,
      ),
    [setQuery, key],
  );
  const value = useSlice((slice) => getOwn(selectQuery(slice), key));
  return [value as QueryOf<Node>[Key], setValue];
}
