import { isSameJson } from '../../routes/json.js';
import { getInfo, isWithin } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';
import { warnOfHookMistakes } from '../devModeChecks/warnOfHookMistakes.js';
import type { Registration, RouteHooks } from './types.js';

export interface HookRegistry {
  add(route: RouteNode, hooks: RouteHooks): () => void;
  /** The hooks of a route and its ancestors, parent first. */
  covering(name: string | null): Registration[];
  /** The name of the outermost node whose loader has left no data on this page. */
  findFailedLoader(page: RoutingState): string | undefined;
}

export function createHookRegistry(): HookRegistry {
  let registrations: Registration[] = [];
  const covering: HookRegistry['covering'] = (name) =>
    registrations.filter((other) => isWithin(name, other.name));

  return {
    add(route, hooks) {
      const { name, nodes, label } = getInfo(route);
      if (!hooks || typeof hooks !== 'object') {
        fail(
          'INVALID_PARAM',
          `hooks for ${label}`,
          hooks,
          'Pass an object such as { guard, load }',
        );
      }
      const routes = nodes.filter((node) => node.pattern);
      const paramNames = (routes[0]?.paramNames ?? []).filter((key) =>
        routes.every((other) => other.paramNames.includes(key)),
      );
      const added = { name, hooks, paramNames };
      if (process.env.NODE_ENV !== 'production') warnOfHookMistakes(added, registrations);
      // An ancestor's name is a prefix of its descendants', so it is the shorter.
      registrations = [...registrations, added].sort((a, b) => a.name.length - b.name.length);
      return () => {
        registrations = registrations.filter((other) => other !== added);
      };
    },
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
