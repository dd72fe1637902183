import { getOwn, type Json } from './json.js';
import { parsePattern, type KnownSegments, type Segment } from './pattern.js';
import { fail } from './RoutingError.js';
import type { Schemas } from './schema.js';
import type { RouteNode } from './types.js';

/** A registered symbol, so that the ESM and CommonJS builds read each other's routes. */
export const INFO: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes');

/** What a route declares. A group has no `pattern`. */
export interface Declaration {
  pattern?: string;
  params?: Schemas | undefined;
  query?: Schemas | undefined;
  base?: string;
  redirectTo?: string;
  meta?: Json;
  /** The query keys and optional params that follow the user inside this node. */
  retain?: readonly string[];
}

/** What the library knows of a route or group. It is hidden, so children can take any name. */
export interface RouteInfo extends Declaration {
  name: string;
  /** Names the route in errors. */
  label: string;
  segments: Segment[];
  paramNames: string[];
  /** The schemas, with those of the parents. `undefined` if there are none. */
  params: Schemas | undefined;
  query: Schemas | undefined;
  /** This node and all below it. Children come before their parent, so they win a shared URL. */
  nodes: RouteInfo[];
  /** The tree that this node was defined in. */
  root: RouteInfo | undefined;
  /** The route that a navigation to this node builds: itself, or a group's `index`. */
  target: RouteInfo | undefined;
  /** The public object. A pattern that was given as a string has none. */
  node: RouteNode | undefined;
  /** Where `getMatcher` keeps the segment tree of these nodes. */
  matcher: object | undefined;
  /** Set by `defineViews`. It serves where no `RouteViews` is mounted yet, as on a server. */
  loadCode: (() => PromiseLike<unknown> | undefined) | undefined;
  /** It can lose a URL of its own, whatever the params: it has a twin, a splat or an option. */
  isContested: boolean;
}

export function createInfo(
  name: string,
  declaration: Declaration,
  parent?: RouteInfo,
  known?: KnownSegments,
): RouteInfo {
  const { pattern, params, query, base, redirectTo, meta, retain } = declaration;
  const label = `route "${name || (pattern ?? '')}"`;
  const { segments, paramNames } = parsePattern(pattern ?? '', label, known);
  const info: RouteInfo = {
    name,
    label,
    pattern,
    base,
    redirectTo,
    meta,
    retain,
    segments,
    paramNames,
    params: params ? { ...parent?.params, ...params } : parent?.params,
    query: query ? { ...parent?.query, ...query } : parent?.query,
    nodes: [],
    root: undefined,
    target: undefined,
    node: undefined,
    matcher: undefined,
    loadCode: undefined,
    isContested: false,
  };
  if (pattern) info.target = info;
  return info;
}

export function findInfo(value: unknown): RouteInfo | undefined {
  return (value as { [INFO]?: RouteInfo } | undefined)?.[INFO];
}

export function getInfo(node: unknown): RouteInfo {
  const info = findInfo(node);
  return info?.node
    ? info
    : fail('UNKNOWN_ROUTE', 'a route', node, 'Pass one that defineRoutes returned');
}

/** The route to build a URL from. */
export function getTarget({ target, name }: RouteInfo): RouteInfo {
  return (
    target ??
    fail(
      'UNKNOWN_ROUTE',
      'a route',
      name,
      'That is a group, so pass a route in it or give it an index',
    )
  );
}

/** Whether the route can turn down a URL that its pattern matches. */
export function hasSchemas({ paramNames, params }: RouteInfo): boolean {
  return paramNames.some((key) => getOwn(params, key));
}

/** Whether `name` is the node called `ancestor` or lies below it. The root, `''`, covers all. */
export function isWithin(name: string | null, ancestor: string): boolean {
  return !ancestor || name === ancestor || !!name?.startsWith(`${ancestor}.`);
}
