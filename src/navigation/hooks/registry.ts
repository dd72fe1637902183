import type { Action } from 'redux';
import { findSharedParams } from '../../routes/findSharedParams.js';
import { isSameJson } from '../../routes/json.js';
import { getInfo, isWithin } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';
import { checkOptions } from '../data/checkOptions.js';
import { warnOfHookMistakes } from '../devModeChecks/warnOfHookMistakes.js';
import { callHook } from './maybePromise.js';
import type { Registration, RouteHooks } from './types.js';

export interface HookRegistry {
  add(route: RouteNode, hooks: RouteHooks): () => void;
  /** The names of the nodes that have had a loader, at this one or below it. */
  listLoaders(name: string): string[];
  /** The names of the nodes whose `reloadOn` matches the action. */
  findReloaded(action: Action): string[] | undefined;
  listFollowers(): Registration[];
  /** The hooks of a route and its ancestors, parent first. */
  covering(name: string | null): Registration[];
  /** The name of the outermost node whose loader has left no data on this page. */
  findFailedLoader(page: RoutingState): string | undefined;
}

type Predicate = NonNullable<RouteHooks['reloadOn']> & { match?(action: Action): boolean };

/** An action creator that is given in place of its `match` would otherwise match every action. */
function isMatch(predicate: Predicate, action: Action): boolean {
  const ask = (): boolean => (predicate.match ? predicate.match(action) : predicate(action));
  return !!callHook<unknown>(ask, console.error);
}

export function createHookRegistry(): HookRegistry {
  let registrations: Registration[] = [];
  // Apart, because every action or navigation looks at these, and few hooks are among them.
  let reloading: Registration[] = [];
  let followers: Registration[] = [];
  const loaderNames = new Set<string>();

  function update(next: Registration[]): void {
    registrations = next;
    reloading = next.filter(({ hooks }) => hooks.load && hooks.reloadOn);
    followers = next.filter(({ hooks }) => hooks['~follow']);
  }

  const covering: HookRegistry['covering'] = (name) =>
    registrations.filter((other) => isWithin(name, other.name));

  return {
    add(route, hooks) {
      const info = getInfo(route);
      const { name, label } = info;
      if (!hooks || typeof hooks !== 'object') {
        fail(
          'INVALID_PARAM',
          `hooks for ${label}`,
          hooks,
          'Pass an object such as { guard, load }',
        );
      }
      checkOptions(hooks, label);
      const added = { name, hooks, paramNames: findSharedParams(info) };
      if (process.env.NODE_ENV !== 'production') warnOfHookMistakes(added, registrations);
      // An ancestor's name is a prefix of its descendants', so it is the shorter.
      update([...registrations, added].sort((a, b) => a.name.length - b.name.length));
      if (hooks.load) loaderNames.add(name);
      return () => update(registrations.filter((other) => other !== added));
    },
    listLoaders: (name) => [...loaderNames].filter((other) => isWithin(other, name)),
    findReloaded(action) {
      if (!reloading.length) return undefined;
      return reloading.filter(({ hooks }) => isMatch(hooks.reloadOn!, action)).map((it) => it.name);
    },
    listFollowers: () => followers,
    covering,
    findFailedLoader: ({ name, data }) =>
      covering(name).find((node) => node.hooks.load && !Object.hasOwn(data, node.name))?.name,
  };
}

/** Whether a node that covers `to` also covers `other`, with the same params of its own. */
export function staysOn(
  { name, paramNames }: Registration,
  to: RouteMatch,
  other: RouteMatch | null,
): boolean {
  return (
    !!other &&
    isWithin(other.name, name) &&
    paramNames.every((key) => isSameJson(to.params[key], other.params[key]))
  );
}
