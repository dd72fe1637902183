import { isSameJson } from '../../routes/json.js';
import { getInfo, isWithin } from '../../routes/routeInfo.js';
import type { RouteNode } from '../../routes/types.js';
import type { RouteMatch } from '../../state/types.js';
import type { RouteHooks } from './types.js';

export interface Registration {
  name: string;
  hooks: RouteHooks;
  /** The node's own params. A group's are those that all of its routes share. */
  paramNames: string[];
}

export interface HookRegistry {
  add(route: RouteNode, hooks: RouteHooks): () => void;
  /** The hooks of a route and its ancestors, parent first. */
  covering(name: string | null): Registration[];
}

export function createHookRegistry(): HookRegistry {
  let registrations: Registration[] = [];
  return {
    add(route, hooks) {
      const { name, nodes } = getInfo(route);
      const routes = nodes.filter((node) => node.pattern);
      const paramNames = (routes[0]?.paramNames ?? []).filter((key) =>
        routes.every((other) => other.paramNames.includes(key)),
      );
      const added = { name, hooks, paramNames };
      // An ancestor's name is a prefix of its descendants', so it is the shorter.
      registrations = [...registrations, added].sort((a, b) => a.name.length - b.name.length);
      return () => {
        registrations = registrations.filter((other) => other !== added);
      };
    },
    covering: (name) => registrations.filter((other) => isWithin(name, other.name)),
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
