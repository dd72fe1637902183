import { hasSchemas, isWithin, type RouteInfo } from '../routeInfo.js';

/** Warns of routes that match the same URLs, since only the first can ever win. */
export function warnOfTwins(nodes: RouteInfo[]): void {
  const winners = new Map<string, RouteInfo>();
  for (const route of nodes) {
    if (!route.pattern) continue;
    const shape = route.segments
      .map(({ param, text, isOptional }) => [
        param && param === '*',
        text.toLowerCase(),
        isOptional,
      ])
      .join('/');
    const winner = winners.get(shape);
    if (!winner) {
      // A route with a schema can turn a URL down and leave it to its twin.
      if (!hasSchemas(route)) winners.set(shape, route);
    } else if (!isWithin(winner.name, route.name)) {
      console.warn(
        `Routes "${winner.name}" (${winner.pattern}) and "${route.name}" (${route.pattern}) ` +
          `match the same URLs, so "${winner.name}" wins. Change a pattern or add a params schema.`,
      );
    }
  }
}
