import { decode, splitUrl } from '../../routes/encoding.js';
import { getOwn, isEqualJson } from '../../routes/json.js';
import { parseSearch, readQuery, UNDECLARED } from '../../routes/query.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';
import type { MatchActive } from './useAnchor.js';

/** A pathname that compares by whole segments: decoded, in lower case, a slash after each. */
function toComparable(path: string): string {
  const pathname = `${splitUrl(path)[0]}/`.replace(/\/{2,}/g, '/');
  // An encoded slash is part of its segment.
  const decoded = pathname.includes('%')
    ? pathname.replace(/[^/]+/g, (segment) => decode(segment).replaceAll('/', '\0'))
    : pathname;
  return decoded.toLowerCase();
}

/** Whether the page has each value that the request sets. The page's schemas read both. */
function hasQuery(page: RoutingState, { path, omitted = [] }: UrlRequest, scope: Scope): boolean {
  const search = splitUrl(path)[1];
  const query = readQuery(search, scope.view.table.find(page.name) ?? UNDECLARED);
  return [...Object.keys(parseSearch(search)), ...omitted].every((key) =>
    isEqualJson(getOwn(query, key), getOwn(page.query, key)),
  );
}

/** The rule of a `NavLink` with these props. */
export function matchActive(
  end: boolean | undefined,
  matchQuery: boolean | undefined,
): MatchActive {
  return (path, request, scope) => {
    const comparablePaths = (scope.view.comparablePaths ??= new WeakMap());
    const target = toComparable(path);
    // Every page lies below the home page, as it does below that of a retained language.
    const isExact = end || target === '/' || splitUrl(request.path)[0] === '/';
    return (page) => {
      let showing = comparablePaths.get(page);
      if (!showing) comparablePaths.set(page, (showing = toComparable(page.path)));
      const isOnPath = isExact ? showing === target : showing.startsWith(target);
      return isOnPath && (!matchQuery || hasQuery(page, request, scope));
    };
  };
}
