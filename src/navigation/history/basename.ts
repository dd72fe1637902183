import type { Location, To } from 'history';
import { createPath } from '../../routes/createPath.js';
import { splitUrl } from '../../routes/encoding.js';
import { isSameJson } from '../../routes/json.js';
import { normalizePath } from '../../routes/resolvePath.js';
import type { Rewrite } from '../../routes/rewrite.js';
import { getMask } from '../../state/mask.js';
import type { PageLocation } from '../../state/types.js';
import type { Destination } from './types.js';

export function toLocation(path: string, state: unknown, key: string, mask?: string): PageLocation {
  const [pathname, search, hash] = splitUrl(path);
  const location: PageLocation = { pathname, search, hash, state, key };
  if (mask) location.maskedAs = mask;
  return location;
}

/** As in history 4 and 5, a location with no pathname keeps the page, and none of its query. */
export function toReferenceText(to: To): string {
  if (typeof to === 'string') return to;
  const text = createPath({ ...to, pathname: to.pathname ?? '' });
  return to.pathname || text[0] === '?' ? text : `?${text}`;
}

/** Whether they have the same path, under the same mask. */
export function isSameUrl(a: Location, b: Location): boolean {
  return createPath(a) === createPath(b) && getMask(a) === getMask(b);
}

export function isSameLocation(a: Location, b: Location): boolean {
  return isSameUrl(a, b) && isSameJson(a.state, b.state);
}

/** Exactly one leading slash: with two, a later write of this path would leave the site. */
function toAppPath(text: string): string {
  return normalizePath(`/${text}`).replace(/^\/+/, '/');
}

export interface Basename {
  add(path: string): string;
  /** The app's view of a history's location. */
  strip(location: Location): Destination;
}

export function createBasename(basename = '', rewrite?: Rewrite): Basename {
  const root = toAppPath(basename);
  const prefix = root.replace(/\/+$/, '');
  return {
    add(inApp) {
      const path = rewrite ? toAppPath(rewrite.toAddress(inApp)) : inApp;
      // The home page keeps the basename as it was given, with or without a trailing slash.
      return prefix && /^\/($|[?#])/.test(path) ? root + path.slice(1) : prefix + path;
    },
    strip(location) {
      const path = toAppPath(createPath(location));
      const rest = path.slice(prefix.length);
      const isOutside =
        !path.toLowerCase().startsWith(prefix.toLowerCase()) || /^[^/?#]/.test(rest);
      let inApp = isOutside ? path : toAppPath(rest);
      if (rewrite && !isOutside) inApp = toAppPath(rewrite.fromAddress(inApp));
      return { location: toLocation(inApp, location.state ?? null, location.key), isOutside };
    },
  };
}
