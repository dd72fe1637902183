import { MAX_URL_LENGTH, splitUrl } from './encoding.js';
import { getMatcher, matchPathname } from './matcher.js';
import { readQuery } from './query.js';
import { getInfo } from './routeInfo.js';
import type { RouteNode, UrlMatch } from './types.js';

/** The route that a path belongs to, with its params and query, or `null`. */
export function matchUrl(routes: RouteNode, url: string): UrlMatch | null {
  const matcher = getMatcher(getInfo(routes));
  if (typeof url !== 'string' || url.length > MAX_URL_LENGTH) return null;
  const [pathname, search] = splitUrl(url);
  const match = matchPathname(matcher, pathname);
  if (!match) return null;
  return { name: match.route.name, params: match.params, query: readQuery(search, match.route) };
}
