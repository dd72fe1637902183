import { matchRoutes, type RouteObject } from 'react-router';
import { getMatcher, matchPathname } from '../../routes/matcher.js';
import type { RouteInfo } from '../../routes/routeInfo.js';

function findIndexOwners(objects: RouteObject[], parent?: RouteObject): (string | undefined)[] {
  return objects.flatMap((object) =>
    object.index ? [object.id ?? parent?.id] : findIndexOwners(object.children ?? [], object),
  );
}

/** A URL of `route` that `rival` matches too, if there is one. */
function findSharedUrl(route: RouteInfo, rival: RouteInfo): string {
  const texts = route.segments.map(({ param, text }, position) => {
    const other = rival.segments[position];
    if (!param) return text;
    return other && !other.param ? other.text : `1${text || (other?.text ?? '')}`;
  });
  return encodeURI(`/${texts.join('/')}`);
}

/** React Router gives an index route extra points, which can win it another route's URL. */
export function warnOfDisputes(tree: RouteInfo, objects: RouteObject[]): void {
  const owners = findIndexOwners(objects);
  const routes = tree.nodes.filter((node) => node.pattern);
  for (const route of routes.filter((node) => owners.includes(node.name))) {
    for (const url of new Set(routes.map((rival) => findSharedUrl(route, rival)))) {
      const winner = matchPathname(getMatcher(tree), url)?.route;
      if (!winner || winner.pattern === route.pattern) continue;
      const ids = matchRoutes(objects, url)?.map((match) => match.route.id);
      if (!ids?.includes(route.name)) continue;
      console.warn(
        `React Router gives "${url}" to ${route.label}, and the store gives it to ${winner.label}. ` +
          'Make one of the two patterns more specific.',
      );
    }
  }
}
