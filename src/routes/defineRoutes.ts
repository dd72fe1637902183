import { warnOfStrayParams } from './devModeChecks/warnOfStrayParams.js';
import { warnOfTwins } from './devModeChecks/warnOfTwins.js';
import { getOwn, isPlainObject } from './json.js';
import { joinPatterns } from './pattern.js';
import { createInfo, findInfo, INFO, type Declaration, type RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { Registry, RouteNode, RouteTree } from './types.js';

/** A dot is refused too: it separates the keys in a route's name. */
const RESERVED_KEY = /^(absolutePath|pathName|routeName|concatRoutes|base|)$|\./;

/** Declares an app's routes. Returns a frozen tree of the same shape. */
export function defineRoutes<const Tree extends RouteTree>(tree: Tree): Registry<Tree> {
  const root = mount(tree, '');
  if (process.env.NODE_ENV !== 'production') {
    warnOfTwins(root.nodes);
    warnOfStrayParams(root.nodes);
  }
  return root.node as Registry<Tree>;
}

/** `parent` is the nearest ancestor that has a pattern. */
function mount(source: unknown, name: string, parent?: RouteInfo, root?: RouteInfo): RouteInfo {
  const refuse = (expected: string, received: unknown, fix: string): never =>
    fail('INVALID_PATTERN', `${expected} in route "${name}"`, received, fix);
  if (typeof source !== 'string' && !isPlainObject(source)) {
    return refuse('a pattern, a group or route()', source, 'Correct the value');
  }

  const declared: Declaration =
    typeof source === 'string' ? { pattern: source } : (findInfo(source) ?? {});
  const prefix = parent?.pattern?.replace(/\/$/, '') ?? '';
  const pattern =
    declared.pattern === undefined
      ? undefined
      : joinPatterns(parent?.pattern ?? '/', declared.pattern);
  if (pattern && !`${pattern}/`.startsWith(`${prefix}/`)) {
    refuse(`a pattern below "${prefix}"`, pattern, 'Make it relative');
  }

  const info = createInfo(name, { ...declared, pattern }, parent);
  const scope = pattern ? info : parent;
  const nameOf = (key: string): string => (name ? `${name}.${key}` : key);
  info.root = root ?? info;

  const children = Object.entries(typeof source === 'string' ? {} : source).map(([key, value]) => {
    if (RESERVED_KEY.test(key)) refuse('a key that is not reserved', key, 'Rename it');
    return [key, mount(value, nameOf(key), scope, info.root)] as const;
  });
  info.nodes = [...children.flatMap(([, child]) => child.nodes), info];

  const node = Object.fromEntries(children.map(([key, child]) => [key, child.node]));
  const base = info.base && getOwn(node, info.base);
  if (info.base) {
    if (!base) refuse('a child as base', info.base, 'Use the key of one');
    info.redirectTo = nameOf(info.base);
  }
  info.target ??= findInfo(node.index)?.target;

  const absolutePath = info.target?.pattern;
  const members = {
    [INFO]: info,
    [Symbol.toPrimitive]: () => absolutePath ?? name,
    absolutePath,
    pathName: prefix ? absolutePath?.slice(prefix.length + 1) : (declared.pattern ?? absolutePath),
    routeName: name,
    concatRoutes: (tree: RouteTree) => mount(tree, name, info.target ?? parent).node,
    base,
    meta: info.meta,
  };
  // Not enumerable, so that a node's keys are its children. A child named `meta` comes first.
  for (const key of Reflect.ownKeys(members) as (keyof typeof members)[]) {
    if (!Object.hasOwn(node, key)) Object.defineProperty(node, key, { value: members[key] });
  }
  info.node = Object.freeze(node) as object as RouteNode;
  return info;
}
