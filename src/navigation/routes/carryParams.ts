import { buildPathname } from '../../routes/buildPathname.js';
import { buildRouteUrl } from '../../routes/buildUrl.js';
import { getOwn, type Values } from '../../routes/json.js';
import { matchPathname } from '../../routes/matcher.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { WritableSchema } from '../../routes/schema.js';
import type { SegmentTree } from '../../routes/segmentTree.js';
import { writeParam } from '../../routes/writeValue.js';
import type { RouteMatch } from '../../state/types.js';

/** The URL of `target` with the params of a page, whose route is `source`. It throws if none fits. */
export function carryParams(
  tree: SegmentTree,
  target: RouteInfo,
  source: RouteInfo | undefined,
  page: RouteMatch,
): string {
  function read(key: string): unknown {
    const value = getOwn(page.params, key);
    const schema = getOwn<WritableSchema>(source?.params, key);
    // A pattern has no schemas, and so can't write the value of a codec itself.
    const needsText = value != null && schema?.['~writer'] && !getOwn(target.params, key);
    return needsText ? writeParam(schema, value, key, target.label) : value;
  }
  const params: Values = Object.fromEntries(target.paramNames.map((key) => [key, read(key)]));
  const url = buildRouteUrl(target, params);

  // A default that the page's URL doesn't spell stays out, or a page would get a second address.
  const spelt = matchPathname(tree, page.location.pathname)?.paramNames;
  const defaulted = target.segments.flatMap(({ param, isOptional }) =>
    param && isOptional && params[param] != null && !spelt?.includes(param) ? param : [],
  );
  if (!defaulted.length) return url;
  for (const key of defaulted) params[key] = undefined;
  try {
    const shorter = buildRouteUrl(target, params);
    return isSamePage(tree, url, shorter) ? shorter : url;
  } catch {
    // A later optional param needs this one before it.
    return url;
  }
}

function isSamePage(tree: SegmentTree, first: string, second: string): boolean {
  const a = matchPathname(tree, first);
  const b = matchPathname(tree, second);
  return (
    !!a &&
    a.route === b?.route &&
    buildPathname(a.route, a.params) === buildPathname(b.route, b.params)
  );
}
