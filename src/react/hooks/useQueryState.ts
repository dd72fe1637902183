import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { getOwn, type Values } from '../../routes/json.js';
import type { QueryValues } from '../../routes/queryTypes.js';
import { getInfo, isWithin, type RouteInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import { updateQuery } from '../../state/requestActions.js';
import type { UpdateQueryOptions } from '../../state/requestTypes.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';
import { useLatest } from '../useLatest.js';
import { useSliceFrom, useSliceSource } from '../useSlice.js';
import { createQueryDraft } from './createQueryDraft.js';
import { createQuerySelector, findDestination } from './optimisticQuery.js';

type SetterOptions = UpdateQueryOptions & { debounce?: number | undefined };

type SetQuery = (next: Values | ((current: Values) => Values), options?: SetterOptions) => void;

/** A timer takes any longer delay for none at all. */
const MAX_DELAY = 2 ** 31 - 1;

function readDelay(options: SetterOptions | undefined): number {
  const delay = options?.debounce ?? 0;
  if (typeof delay === 'number' && delay >= 0 && delay <= MAX_DELAY) return delay;
  return fail('INVALID_PARAM', 'a delay as debounce', delay, 'Pass milliseconds, such as 300');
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

/** A late call must not touch the next page, nor one that is loading, as `updateQuery` would. */
function isOnRecord(scope: Scope, node: RouteInfo, record: string, slice: RoutingState): boolean {
  const isOwn = (page: RouteMatch): boolean =>
    isWithin(page.name, node.name) && identifyRecord(scope, node, page) === record;
  return (
    scope.getOwnSlice(slice) === slice &&
    isOwn(slice) &&
    (slice.pending?.status !== 'loading' || isOwn(findDestination(scope.view, slice)))
  );
}

/** A part of the route's query, ahead of the URL while that catches up, and the query's setter. */
export function useQueryState<Part>(
  route: RouteNode,
  pick: (query: Values) => Part,
): [part: Part, setQuery: SetQuery] {
  const source = useSliceSource();
  const { store } = source;
  const { view } = source.scope;
  const latestScope = useLatest(source.scope);
  const node = getInfo(route);
  const [select, draft] = useMemo(
    () => [createQuerySelector(view, node), createQueryDraft(view, store)],
    [view, node, store],
  );
  const drafted = useSyncExternalStore(draft.subscribe, draft.read, draft.read);
  const part = useSliceFrom(source, (slice) => pick(select(slice, drafted)));
  const record = useSliceFrom(source, (slice) => identifyRecord(source.scope, node, slice));

  const setQuery = useCallback<SetQuery>(
    (next, options) => {
      const delay = readDelay(options);
      const read = (): RoutingState => view.select(store.getState());
      const canSet = (): boolean => isOnRecord(latestScope.current, node, record, read());
      if (!canSet()) return;

      const changes = typeof next === 'function' ? next(select(read(), draft.read())) : next;
      const toAction = (query: Values) => updateQuery(query as QueryValues, options);
      const action = toAction(changes);
      if (delay)
        return draft.add(changes, delay, (all) => canSet() && store.dispatch(toAction(all)));
      view.querySetListeners?.forEach((listener) => listener(Object.keys(changes)));
      store.dispatch(action);
    },
    [latestScope, view, store, node, record, select, draft],
  );
  return [part, setQuery];
}
