import type { RouteInfo } from './routeInfo.js';

/** A node's own params. A group has no pattern, so its own are those that all its routes have. */
export function findSharedParams({ nodes }: RouteInfo): string[] {
  const candidates = nodes.find((node) => node.pattern)?.paramNames ?? [];
  return candidates.filter((key) =>
    nodes.every((node) => !node.pattern || node.paramNames.includes(key)),
  );
}
