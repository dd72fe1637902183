import { useCallback, useMemo } from 'react';
import { useStore } from 'react-redux';
import { getOwn } from '../../routes/json.js';
import type { QueryOf, QueryValues } from '../../routes/paramTypes.js';
import { readQuery } from '../../routes/query.js';
import { getInfo, isWithin } from '../../routes/routeInfo.js';
import type { RouteNode } from '../../routes/types.js';
import { updateQuery } from '../../state/requestActions.js';
import { useScope } from '../context.js';
import { readSlice, useSlice } from '../useSlice.js';

type Setter<Value> = (
  value: (unknown extends Value ? QueryValues[string] : Readonly<Value>) | null | undefined,
  options?: { replace?: boolean | undefined },
) => void;

/** One query key and its setter. Off the route, the key has its default and the setter is idle. */
export function useQueryParam<Node extends RouteNode, Key extends keyof QueryOf<Node> & string>(
  route: Node,
  key: Key,
): [value: QueryOf<Node>[Key], setValue: Setter<QueryOf<Node>[Key]>] {
  const scope = useScope();
  const store = useStore();
  const node = getInfo(route);
  const defaults = useMemo(() => readQuery('', node.target ?? node), [node]);
  const value = useSlice(({ name, query }) =>
    getOwn(isWithin(name, node.name) ? query : defaults, key),
  );

  const setValue = useCallback<Setter<unknown>>(
    (next, options) => {
      // A debounced call may come after the user has left, and must not touch the next page.
      const slice = readSlice(scope, store.getState());
      if (scope.see(slice) !== slice || !isWithin(slice.name, node.name)) return;
      // Nor one that is still loading, which `updateQuery` would merge into.
      if (slice.pending?.status === 'loading' && !isWithin(slice.pending.name, node.name)) return;
      store.dispatch(updateQuery({ [key]: next }, options));
    },
    [scope, store, node, key],
  );
  return [value as QueryOf<Node>[Key], setValue as Setter<QueryOf<Node>[Key]>];
}
