import { isWithin, type RouteInfo } from '../routeInfo.js';
import { adviseOnOldPattern } from './adviseOnOldPattern.js';

/** Warns of React Router 5's syntax, such as `:id(\d+)`, which is plain text in a pattern here. */
export function warnOfOldPatterns(nodes: RouteInfo[]): void {
  const old = nodes.filter(({ pattern }) => pattern && adviseOnOldPattern(pattern));
  for (const route of old) {
    const { name, pattern = '' } = route;
    // A child repeats its parent's pattern, which is corrected in one place.
    if (old.some((other) => other !== route && isWithin(name, other.name))) continue;
    console.warn(
      `Route "${name}" (${pattern}) uses the syntax of React Router 5 or earlier, which only ` +
        `matches as plain text here. ${adviseOnOldPattern(pattern)}.`,
    );
  }
}
