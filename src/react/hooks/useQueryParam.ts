import { useCallback } from 'react';
import { getOwn } from '../../routes/json.js';
import type { QueryChanges, QueryOf, QueryValues } from '../../routes/queryTypes.js';
import type { RouteNode } from '../../routes/types.js';
import type { UpdateQueryOptions } from '../../state/requestTypes.js';
import { useQueryState } from './useQueryState.js';

// Not exported, so that an app's declaration files spell it out and name no file of ours.
type Setter<Next, Current> = (
  next: Next | ((current: Current) => Next),
  options?: UpdateQueryOptions & {
    /** Shows the value at once, and navigates when this many milliseconds pass with no other call. */
    debounce?: number | undefined;
  },
) => void;

/** `null` and `undefined` remove a key. */
type Input<Value> =
  (unknown extends Value ? QueryValues[string] : Readonly<Value>) | null | undefined;

/** The route's query, and a setter that changes several keys in one navigation. */
export function useQueryParams<Node extends RouteNode>(
  route: Node,
): [query: QueryOf<Node>, setQuery: Setter<QueryChanges<Node>, QueryOf<Node>>] {
  const [query, setQuery] = useQueryState(route, (all) => all);
  return [query as QueryOf<Node>, setQuery as Setter<unknown, QueryOf<Node>>];
}

/** One query key and its setter. Off the route, the key has its default and the setter is idle. */
export function useQueryParam<Node extends RouteNode, Key extends keyof QueryOf<Node> & string>(
  route: Node,
  key: Key,
): [value: QueryOf<Node>[Key], setValue: Setter<Input<QueryOf<Node>[Key]>, QueryOf<Node>[Key]>] {
  const [value, setQuery] = useQueryState(route, (query) => getOwn(query, key));
  const setValue = useCallback<Setter<unknown, QueryOf<Node>[Key]>>(
    (next, options) =>
      setQuery(
        (query) => ({ [key]: typeof next === 'function' ? next(getOwn(query, key)) : next }),
        options,
      ),
    [setQuery, key],
  );
  return [value as QueryOf<Node>[Key], setValue];
}
