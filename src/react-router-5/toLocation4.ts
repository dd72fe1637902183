import type { Location } from 'history';
import { isSameJson } from '../routes/json.js';
import type { Location4 } from './types.js';

/** history 5's key for an entry that it didn't write. Apps test for that entry with `!key`. */
const UNWRITTEN_KEY = 'default';

/** history 4 throws for a broken escape, and so takes the app down for a mistyped URL. */
function decodePathname(pathname: string): string {
  try {
    return decodeURI(pathname);
  } catch {
    return pathname;
  }
}

export function toLocation4({ pathname, search, hash, state, key }: Location): Location4 {
  const location = { pathname: decodePathname(pathname), search, hash, state: state ?? undefined };
  return key && key !== UNWRITTEN_KEY ? { ...location, key } : location;
}

export function hasSameContent(a: Location4, b: Location4): boolean {
  return (
    a.pathname === b.pathname &&
    a.search === b.search &&
    a.hash === b.hash &&
    isSameJson(a.state, b.state)
  );
}

/** As `toLocation4`, with one object for as long as the entry stays: effects depend on it. */
export function createLocationCache(): (location: Location) => Location4 {
  let source: Location | undefined;
  let cached: Location4;
  return (location) => {
    if (location === source) return cached;
    const next = toLocation4(location);
    if (!source || next.key !== cached.key || !hasSameContent(next, cached)) cached = next;
    source = location;
    return cached;
  };
}
