import type { Action } from 'redux';
import { isSameJson } from '../../routes/json.js';
import type { ParamsOf, QueryOf } from '../../routes/paramTypes.js';
import { getInfo, isWithin } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { RoutingState } from '../../state/types.js';
import type { Follower, HookStore, LoadContext, MaybePromise } from '../hooks/types.js';
import { isInPast } from '../store/devTools.js';
import type { RoutingStore } from '../types.js';
import type { Loader } from './defineLoader.js';

/** How often to look at a query that Toolkit 1.6 gives no promise for. */
const POLL_MS = 20;

/** What `queryLoader` uses of an RTK Query endpoint. A mutation's `initiate` doesn't fit. */
interface QueryEndpoint<Arg> {
  initiate(arg: Arg, options?: { forceRefetch?: boolean }): (...args: never[]) => Subscription;
  select(arg: never): (state: never) => unknown;
}

interface Subscription extends PromiseLike<unknown> {
  unsubscribe(): void;
  refetch(): unknown;
}

interface QueryState {
  status: string;
  error?: unknown;
  /** Present once the query has data. */
  fulfilledTimeStamp?: number;
}

type GetArg<Node, Arg> = (values: { params: ParamsOf<Node>; query: QueryOf<Node> }) => Arg;

/** An endpoint's argument can be left out only if it takes none. */
type GetArgParameter<Node, Arg> = undefined extends Arg
  ? [getArg?: GetArg<Node, Arg>]
  : [getArg: GetArg<Node, Arg>];

interface Held {
  arg: unknown;
  subscription: Subscription;
}

function checkArguments(label: string, endpoint: unknown, getArg: unknown): void {
  const { initiate, select, useMutation } = Object(endpoint) as Record<string, unknown>;
  if (!initiate || !select || useMutation) {
    const fix = 'Pass a query from api.endpoints';
    fail('INVALID_PARAM', `an RTK Query endpoint for ${label}`, endpoint, fix);
  }
  if (typeof getArg !== 'function') {
    const fix = 'Pass one such as ({ params }) => params.id';
    fail('INVALID_PARAM', `a function that gives the query's argument for ${label}`, getArg, fix);
  }
}

/**
 * A loader for an RTK Query endpoint. It waits only if the query has no data, and subscribes to it
 * while its page shows. The data stays in RTK Query, so the page reads it with the query's hook.
 */
export function queryLoader<Node extends RouteNode, Arg>(
  route: Node,
  endpoint: QueryEndpoint<Arg>,
  ...rest: GetArgParameter<Node, NoInfer<Arg>>
): Loader<Node, MaybePromise<void>> {
  const { name, label } = getInfo(route);
  const [getArg = () => undefined] = rest as [GetArg<RouteNode, unknown>?];
  checkArguments(label, endpoint, getArg);
  /** Oldest first. By store, because a server's requests share the loader. */
  const heldByStore = new WeakMap<HookStore['getState'], Held[]>();

  function subscribe({ dispatch, getState }: HookStore, arg: unknown, forceRefetch = false): Held {
    const thunk: unknown = endpoint.initiate(arg as Arg, { forceRefetch });
    const held = { arg, subscription: dispatch(thunk as Action) as Subscription };
    heldByStore.set(getState, [...(heldByStore.get(getState) ?? []), held]);
    return held;
  }

  function unsubscribe({ getState }: HookStore, isDone: (held: Held) => boolean): void {
    const all = heldByStore.get(getState) ?? [];
    const kept = all.filter((held) => !isDone(held));
    heldByStore.set(getState, kept);
    for (const held of all) if (!kept.includes(held)) held.subscription.unsubscribe();
  }

  function load(context: LoadContext): MaybePromise<void> {
    const { params, query, to, from, signal, getState } = context;
    const arg = getArg({ params, query });
    const read = (): QueryState => endpoint.select(arg as never)(getState() as never) as QueryState;
    // Only a reload runs a loader whose page is showing with its data.
    const isReload = from?.location === to.location && name in (from as RoutingState).data;
    const hasData = read().fulfilledTimeStamp !== undefined;
    // Held from now on, or a mutation could remove the data before the page shows.
    const own = subscribe(context, arg, isReload);
    signal.addEventListener('abort', () => unsubscribe(context, (held) => held === own));
    if (hasData && !isReload) return;

    return own.subscription.then(async () => {
      while (read().status === 'pending' && !signal.aborted) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      if (read().status === 'rejected') throw read().error;
    });
  }

  const follower: Follower = {
    '~follow'(store, page) {
      // DevTools would only add these actions to the end of its log.
      if (page !== undefined && isInPast(store as RoutingStore)) return;
      let wanted: Held | undefined;
      if (page && isWithin(page.name, name) && name in page.data) {
        const arg = getArg({ params: page.params, query: page.query });
        const matching = heldByStore.get(store.getState)?.filter((it) => isSameJson(it.arg, arg));
        // The newest, because a logout may have taken the older ones out of the state.
        wanted = matching?.at(-1) ?? subscribe(store, arg);
      }
      unsubscribe(store, (held) => held !== wanted);
    },
  };
  const loader: object = { route, load, deps: getArg, ...follower };
  return loader as Loader<Node, MaybePromise<void>>;
}
