import { createNode } from './createNode.js';
import { warnOfOldPatterns } from './devModeChecks/warnOfOldPatterns.js';
import { warnOfStrayParams } from './devModeChecks/warnOfStrayParams.js';
import { warnOfTwins } from './devModeChecks/warnOfTwins.js';
import { isPlainObject, type Values } from './json.js';
import { joinPatterns } from './pattern.js';
import { findInfo, RouteInfo, type Declaration } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { Registry, RouteNode, RouteTree } from './types.js';

/** A dot is refused too: it separates the keys in a route's name. */
const RESERVED_KEY = /^(absolutePath|pathName|routeName|concatRoutes|base|)$|\./;

/** Declares an app's routes. Returns a frozen tree of the same shape. */
export function defineRoutes<const Tree extends RouteTree>(tree: Tree): Registry<Tree> {
  return defineTree(tree, '') as Registry<Tree>;
}

function defineTree(tree: RouteTree, name: string, parent?: RouteInfo): RouteNode {
  const root = mount(tree, name, parent);
  if (process.env.NODE_ENV !== 'production') {
    const { nodes } = root;
    warnOfOldPatterns(nodes);
    warnOfTwins(nodes);
    warnOfStrayParams(nodes);
  }
  return root.getNode!();
}

/** `parent` is the nearest ancestor that has a pattern. */
function mount(
  source: unknown,
  name: string,
  parent: RouteInfo | undefined,
  root?: RouteInfo,
): RouteInfo {
  const isPattern = typeof source === 'string';
  if (!isPattern && !isPlainObject(source)) {
    refuse(name, 'a pattern, a group or route()', source, 'Pass a string or a plain object');
  }

  const declared: Declaration = isPattern ? { pattern: source } : { ...findInfo(source) };
  const ownPattern = declared.pattern;
  const prefix = parent ? parent.pattern!.replace(/\/$/, '') : '';
  if (ownPattern !== undefined) {
    const pattern = (declared.pattern = joinPatterns(parent?.pattern ?? '/', ownPattern));
    if (prefix && !`${pattern}/`.startsWith(`${prefix}/`)) {
      refuse(name, `a pattern below "${prefix}"`, pattern, 'Make it relative, or move it out');
    }
  }

  const info = new RouteInfo(name, declared, parent, root);
  if (!isPattern) mountChildren(source, info, info.target ?? parent);

  let node: RouteNode | undefined;
  info.getNode = () =>
    (node ??= createNode(info, prefix, ownPattern, (tree) =>
      defineTree(tree, name, info.target ?? parent),
    ));
  return info;
}

/** Also settles what depends on the children: the node's `base` and its `index`. */
function mountChildren(source: Values, info: RouteInfo, parent: RouteInfo | undefined): void {
  const { name, base, children, root } = info;
  const namePrefix = name && `${name}.`;
  Object.keys(source).forEach((key) => {
    if (RESERVED_KEY.test(key)) refuse(name, 'an unreserved key with no dot', key, 'Rename it');
    const child = mount(source[key], namePrefix + key, parent, root);
    child.key = key;
    children.push(child);
    if (key === 'index') info.target ??= child.target;
  });
  info.nodes = [...children.flatMap((child) => child.nodes), info];

  if (base) {
    if (!Object.hasOwn(source, base)) {
      refuse(name, "a child's key as base", base, 'Correct the key, or add that child');
    }
    info.redirectTo = namePrefix + base;
  }
}

function refuse(name: string, expected: string, received: unknown, fix: string): never {
  const place = name ? `route "${name}"` : 'defineRoutes';
  return fail('INVALID_PATTERN', `${expected} in ${place}`, received, fix);
}
