import { createPath, type Location, type To } from 'history';
import { splitUrl } from '../../routes/encoding.js';
import { isSameJson } from '../../routes/json.js';
import { normalizePath } from '../../routes/resolvePath.js';
import type { Entry } from './types.js';

export function toLocation(path: string, state: unknown, key: string): Location {
  const [pathname, search, hash] = splitUrl(path);
  return { pathname, search, hash, state, key };
}

/** A location with no pathname is relative, as it is for history 5. */
export function toReferenceText(to: To): string {
  return typeof to === 'string' ? to : createPath({ ...to, pathname: to.pathname ?? '' });
}

export function isSameLocation(a: Location, b: Location): boolean {
  return createPath(a) === createPath(b) && isSameJson(a.state, b.state);
}

/** Exactly one leading slash: with two, a later write of this path would leave the site. */
function toAppPath(text: string): string {
  return normalizePath(`/${text}`).replace(/^\/+/, '/');
}

export interface Basename {
  add(path: string): string;
  /** The app's view of a history's location. */
  strip(location: Location): Omit<Entry, 'index'>;
}

export function createBasename(basename = ''): Basename {
  const root = toAppPath(basename);
  const prefix = root.replace(/\/+$/, '');
  return {
    // The home page keeps the basename as it was given, with or without a trailing slash.
    add: (path) => (prefix && /^\/($|[?#])/.test(path) ? root + path.slice(1) : prefix + path),
    strip(location) {
      const path = toAppPath(createPath(location));
      const rest = path.slice(prefix.length);
      const isOutside =
        !path.toLowerCase().startsWith(prefix.toLowerCase()) || /^[^/?#]/.test(rest);
      const inApp = isOutside ? path : toAppPath(rest);
      return { location: toLocation(inApp, location.state ?? null, location.key), isOutside };
    },
  };
}
