import { buildPathname } from '../../routes/buildPathname.js';
import { getMatcher, matchPathname, type PathMatch } from '../../routes/matcher.js';
import { normalizePath } from '../../routes/resolvePath.js';
import type { KnownRoute, Registry } from '../registry/readRegistryFile.js';
import type { StringPart } from '../syntax/stringParts.js';

/** A noncharacter, so that no real path has it. With a number, it stands in for an expression. */
const STAND_IN = '\uFDD0';

export interface RouteMatch {
  route: KnownRoute;
  /** Decoded text or an expression, by param. */
  values: [name: string, value: StringPart][];
}

/**
 * The route that the library matches, provided that building it gives the path back letter for
 * letter. A runner-up is never offered: it would name a page that the link doesn't open.
 */
export function matchRoute(path: StringPart[], { routes, root }: Registry): RouteMatch | undefined {
  const expressions = new Map<string, StringPart>();
  const texts = path.map((part) => {
    if (typeof part === 'string') return part;
    const standIn = `${STAND_IN}${expressions.size}${STAND_IN}`;
    expressions.set(standIn, part);
    return standIn;
  });
  const pathname = texts.join('');
  const match = matchPathname(getMatcher(root), pathname);
  const route = routes.find(({ info }) => info === match?.route);
  // A link that lands on the site's catch-all is broken, and naming a route would hide that.
  if (!match || !route || route.pattern === '/*' || !buildsBack(match, pathname)) return undefined;

  const values = Object.entries(match.params).map(([name, text]): RouteMatch['values'][number] => [
    name,
    expressions.get(`${text}`) ?? `${text}`,
  ]);
  // Text and an expression in one value, as in `${id}${query}`, may hide anything.
  const isMixed = values.some(([, value]) => typeof value === 'string' && value.includes(STAND_IN));
  return isMixed ? undefined : { route, values };
}

function buildsBack({ route, params }: PathMatch, pathname: string): boolean {
  try {
    return buildPathname(route, params) === normalizePath(pathname);
  } catch {
    return false;
  }
}
