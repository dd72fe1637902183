import type { Action } from 'redux';
import type { Values } from '../../routes/json.js';
import { toRouteError } from '../../state/toRouteError.js';
import type { RouteError, RouteMatch } from '../../state/types.js';
import type { RoutingStore } from '../types.js';
import { andThen, callHook, isPromise } from './maybePromise.js';
import { staysOn, type HookRegistry, type Registration } from './registry.js';
import type { HookContext, LoadContext, MaybePromise } from './types.js';

export function createContext(
  { dispatch, getState }: RoutingStore,
  to: RouteMatch,
  from: RouteMatch | null,
): HookContext {
  const { params, query } = to;
  return { to, from, params, query, dispatch: dispatch as HookContext['dispatch'], getState };
}

/** What the first guard that didn't return `true` returned, or threw. */
export type Verdict = boolean | Action | { thrown: unknown };

export function runGuards(covering: Registration[], context: LoadContext): MaybePromise<Verdict> {
  return covering.reduce<MaybePromise<Verdict>>(
    (before, { hooks }) =>
      andThen(before, (verdict) =>
        verdict === true && hooks.guard && !context.signal.aborted
          ? callHook<Verdict>(
              () => hooks.guard!(context),
              (thrown) => ({ thrown }),
            )
          : verdict,
      ),
    true,
  );
}

export interface Loaded {
  data: Values;
  error: RouteError | null;
}

/** Runs the loaders side by side, except those whose result is in `known`. Never rejects. */
export function runLoaders(
  covering: Registration[],
  context: LoadContext,
  known: Values,
): MaybePromise<Loaded> {
  const loaders = covering.filter(({ hooks }) => hooks.load);
  const errors: (RouteError | undefined)[] = [];
  const results = loaders.map(({ name, hooks }, position) =>
    Object.hasOwn(known, name)
      ? known[name]
      : callHook(
          () => hooks.load!(context),
          (thrown) => (errors[position] = toRouteError(thrown)),
        ),
  );
  return andThen(results.some(isPromise) ? Promise.all(results) : results, (values) => ({
    // `null` for no result keeps the key through JSON, so a client knows that the loader ran.
    data: Object.fromEntries(
      loaders.flatMap(({ name }, position) =>
        errors[position] ? [] : [[name, values[position] ?? null]],
      ),
    ),
    error: errors.find(Boolean) ?? null,
  }));
}

/** Leaves child first, then enters parent first. `from` is `null` when no page was showing. */
export function runLeaveAndEnter(
  registry: HookRegistry,
  store: RoutingStore,
  from: RouteMatch | null,
  to: RouteMatch,
): void {
  for (const node of from ? registry.covering(from.name).reverse() : []) {
    if (staysOn(node, from!, to)) continue;
    const context = { ...createContext(store, from!, from), from: from!, to };
    callHook(() => node.hooks.onLeave?.(context), console.error);
  }
  for (const node of registry.covering(to.name)) {
    if (staysOn(node, to, from)) continue;
    callHook(() => node.hooks.onEnter?.(createContext(store, to, from)), console.error);
  }
}
