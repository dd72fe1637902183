import { getOwn, type Json } from './json.js';
import {
  parsePattern,
  PLAIN_PATTERN,
  type KnownSegments,
  type ParsedPattern,
  type Segment,
} from './pattern.js';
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
  permanent?: boolean;
  meta?: Json;
  /** The query keys and optional params that follow the user inside this node. */
  retain?: readonly string[];
}

/**
 * What the library knows of a route or group. It is hidden, so children can take any name. Most
 * routes are never visited, so the getters make their values when they are first read.
 */
export class RouteInfo {
  declare name: string;
  declare pattern: string | undefined;
  declare base: string | undefined;
  declare redirectTo: string | undefined;
  declare permanent: boolean | undefined;
  declare meta: Json | undefined;
  declare retain: readonly string[] | undefined;
  /** The schemas, with those of the parents. `undefined` if there are none. */
  declare params: Schemas | undefined;
  declare query?: Schemas | undefined;
  /** The route that a navigation to this node builds: itself, or a group's `index`. */
  declare target: RouteInfo | undefined;
  /** The segments that its tree has parsed so far. */
  declare known: KnownSegments;
  declare parsed: ParsedPattern | undefined;

  /** Its key in its parent. */
  declare key: string;
  /** In the order of declaration. */
  declare children: RouteInfo[];
  /** This node and all below it. Children come before their parent, so they win a shared URL. */
  declare nodes: RouteInfo[];
  /** The tree that this node was defined in. */
  declare root: RouteInfo;
  /** Gives the public object. A pattern that was given as a string has none. */
  declare getNode: (() => RouteNode) | undefined;

  /** Where `getMatcher` keeps the segment tree of these nodes. */
  declare matcher?: object;
  /** Where `buildPathname` keeps what `findRivals` found among these nodes. */
  declare rivals: object | undefined;
  /** Set by `defineViews`. It serves where no `RouteViews` is mounted yet, as on a server. */
  declare loadCode: ((asker: never) => PromiseLike<unknown> | undefined) | undefined;
  /** Set by `defineViews`: the lazy sections that the route lies in, outermost first. */
  declare sections: object[] | undefined;

  constructor(name: string, declared: Declaration, parent?: RouteInfo, root?: RouteInfo) {
    const { pattern, params, query } = declared;
    this.name = name;
    this.pattern = pattern;
    this.base = declared.base;
    this.redirectTo = declared.redirectTo;
    this.permanent = declared.permanent;
    this.meta = declared.meta;
    this.retain = declared.retain;
    this.params = params ? { ...parent?.params, ...params } : parent?.params;
    this.query = query ? { ...parent?.query, ...query } : parent?.query;
    this.target = pattern ? this : undefined;
    this.root = root ?? this;
    this.known = root ? root.known : new Map();
    this.nodes = [this];
    this.children = [];
    this.parsed = undefined;
    // A bad pattern must throw now.
    if (pattern && !PLAIN_PATTERN.test(pattern)) this.parse();
  }

  parse(): ParsedPattern {
    return (this.parsed ??= parsePattern(
      this.pattern ?? '',
      `route "${this.name || (this.pattern ?? '')}"`,
      this.known,
    ));
  }

  /** Names the route in errors. */
  get label(): string {
    return this.parse().label;
  }

  get segments(): Segment[] {
    return this.parse().segments;
  }

  get paramNames(): string[] {
    return this.parse().paramNames;
  }
}

/** The info of a route or group that is in no registry. */
export function createInfo(name: string, declared: Declaration): RouteInfo {
  return new RouteInfo(name, declared);
}

export function findInfo(value: unknown): RouteInfo | undefined {
  return (value as { [INFO]?: RouteInfo } | undefined)?.[INFO];
}

export function getInfo(node: unknown): RouteInfo {
  const info = findInfo(node);
  return info?.root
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
