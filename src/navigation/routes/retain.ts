import { buildPathname } from '../../routes/buildPathname.js';
import { MAX_URL_LENGTH, splitUrl } from '../../routes/encoding.js';
import { getOwn, isSameJson, type Values } from '../../routes/json.js';
import type { PathMatch } from '../../routes/matcher.js';
import { parseSearch } from '../../routes/query.js';
import { normalizePath } from '../../routes/resolvePath.js';
import { isWithin } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import { joinPairs, readKey, splitPairs } from '../../routes/withQuery.js';
import type { RouteMatch } from '../../state/types.js';

/** A key that follows the user inside the node called `name`. The root, `''`, is the whole app. */
export interface RetainedKey {
  name: string;
  key: string;
}

export function listRetainedKeys({
  name,
  retain = [],
}: {
  name: string;
  retain?: readonly string[] | undefined;
}): RetainedKey[] {
  if (Array.isArray(retain)) return retain.map((key) => ({ name, key }));
  const place = name ? `route "${name}"` : 'createRouting';
  return fail('INVALID_PATTERN', `the keys to retain in ${place}`, retain, 'Pass an array');
}

/** The keys that are retained around a page, and that have a value on it. */
export function findHeldKeys(declared: RetainedKey[], page: RouteMatch): RetainedKey[] {
  return declared.filter(
    ({ name, key }) =>
      isWithin(page.name, name) &&
      (Object.hasOwn(page.params, key) ||
        // `query` would count a default, which needs no carrying.
        (page.location.search && key in parseSearch(page.location.search))),
  );
}

/** The path, with the values that `from` has for those of the keys that the path doesn't set. */
export function addRetained(
  path: string,
  match: PathMatch | undefined,
  keys: string[],
  from: RouteMatch,
): string {
  const [pathname, search, hash] = splitUrl(path);
  const pairs = splitPairs(search);
  const missing = new Set<string | undefined>(keys);
  for (const pair of pairs) missing.delete(readKey(pair));
  const carried = splitPairs(from.location.search).filter((pair) => missing.has(readKey(pair)));
  const newPathname = (match && addParams(match, keys, from.params)) ?? pathname;
  const result = normalizePath(newPathname + joinPairs([...pairs, ...carried]) + hash);
  return result.length > MAX_URL_LENGTH ? path : result;
}

/** The pathname with the optional params filled in, or `undefined` if there is none to add. */
function addParams(match: PathMatch, keys: string[], current: Values): string | undefined {
  const { route, params, paramNames: spelt } = match;
  const values = Object.fromEntries(spelt.map((key) => [key, params[key]]));
  let pathname: string | undefined;
  for (const key of route.paramNames) {
    const value = getOwn(current, key);
    const isMissing = keys.includes(key) && !spelt.includes(key);
    if (!isMissing || isSameJson(value, getOwn(params, key))) continue;
    try {
      pathname = buildPathname(route, { ...values, [key]: value });
      values[key] = value;
    } catch {
      // The route has no URL with this value, and the link must still lead to it.
    }
  }
  return pathname;
}
