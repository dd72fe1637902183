// The app's locations are history 4's: decoded, with any state and any keys. The engine's are URLs.
import { createPath, type Location } from 'history';
import { createBasename } from '../../navigation/history/basename.js';
import { toLocation4 } from '../../react-router-5/toLocation4.js';
import type { Location4, PartialLocation4 } from '../../react-router-5/types.js';
import type { RouterLocation } from '../types.js';

/** An engine's location keeps the one that it was made from here, and so do its copies. */
const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/source');

type SourcedLocation = Location & { [SOURCE]?: Location4 };

/** What a URL parser would misread in a decoded pathname. */
const MISREAD = /%(?![\da-f]{2})|[\\?#\0- ]/gi;

/** The location may be a partial one from an app's fixture. */
export function toEngineLocation(source: PartialLocation4 | undefined): Location {
  const { pathname = '/', search = '', hash = '', state, key } = source ?? {};
  const { location } = createBasename().strip({
    pathname: pathname.replace(MISREAD, encodeURIComponent),
    search,
    hash,
    state,
    // The empty key would mark the page as uncommitted.
    key: key || 'default',
  });
  return { ...location, [SOURCE]: source } as SourcedLocation;
}

export const toPath = (location: PartialLocation4): string =>
  createPath(toEngineLocation(location));

export function toAppLocation(location: SourcedLocation): Location4 {
  return location[SOURCE] ?? toLocation4(location);
}

/** What to hand to `push` or `replace`. They decode the pathname, so its `%` is escaped first. */
export function toDescriptor(location: SourcedLocation): PartialLocation4 {
  const { search, hash, state } = toAppLocation(location);
  const source = location[SOURCE];
  const pathname =
    source?.pathname?.replace(/%/g, '%25') ?? location.pathname.replace(/%25/g, '%2525');
  return { pathname, search, hash, state };
}

/** Nothing is decoded, the last of a repeated key wins, and a value ends at a second `=`. */
export function addQuery<S>(location: Location4<S>): RouterLocation<S> {
  const given = location as Partial<RouterLocation<S>> | undefined;
  if (given?.query) return given as RouterLocation<S>;
  const pairs = given?.search ? given.search.slice(1).split('&') : [];
  const query = Object.fromEntries(pairs.map((pair) => pair.split('=') as [string, string]));
  return { ...location, query };
}
