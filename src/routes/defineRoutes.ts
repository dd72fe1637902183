import { warnOfOldPatterns } from './devModeChecks/warnOfOldPatterns.js';
import { warnOfStrayParams } from './devModeChecks/warnOfStrayParams.js';
import { warnOfTwins } from './devModeChecks/warnOfTwins.js';
import { isPlainObject, type Values } from './json.js';
import { joinPatterns, type KnownSegments } from './pattern.js';
import { createInfo, findInfo, INFO, type Declaration, type RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { Registry, RouteNode, RouteTree } from './types.js';

/** A dot is refused too: it separates the keys in a route's name. */
const RESERVED_KEY = /^(absolutePath|pathName|routeName|concatRoutes|base|)$|\./;

/** Declares an app's routes. Returns a frozen tree of the same shape. */
export function defineRoutes<const Tree extends RouteTree>(tree: Tree): Registry<Tree> {
  return defineTree(tree, '') as Registry<Tree>;
}

function defineTree(tree: RouteTree, name: string, parent?: RouteInfo): RouteNode {
  const root = mount(tree, name, parent, new Map());
  const { nodes } = root;
  nodes.forEach((info) => (info.root = root));
  if (process.env.NODE_ENV !== 'production') {
    warnOfOldPatterns(nodes);
    warnOfTwins(nodes);
    warnOfStrayParams(nodes);
  }
  return root.node!;
}

/** `parent` is the nearest ancestor that has a pattern. */
function mount(
  source: unknown,
  name: string,
  parent: RouteInfo | undefined,
  known: KnownSegments,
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

  const info = createInfo(name, declared, parent, known);
  const node = isPattern ? {} : mountChildren(source, info, info.pattern ? info : parent, known);
  info.nodes.push(info);

  const absolutePath = info.target?.pattern;
  const pathName = prefix ? absolutePath?.slice(prefix.length + 1) : (ownPattern ?? absolutePath);
  const concatRoutes = (tree: RouteTree) => defineTree(tree, name, info.target ?? parent);
  addMember(node, INFO, info);
  addMember(node, Symbol.toPrimitive, () => absolutePath ?? name);
  addMember(node, 'absolutePath', absolutePath);
  addMember(node, 'pathName', pathName);
  addMember(node, 'routeName', name);
  addMember(node, 'concatRoutes', concatRoutes);
  info.node = Object.freeze(node) as object as RouteNode;
  return info;
}

/** An object of the children, with the members that depend on them. */
function mountChildren(
  source: Values,
  info: RouteInfo,
  parent: RouteInfo | undefined,
  known: KnownSegments,
): Values {
  const { name, base, meta } = info;
  const namePrefix = name && `${name}.`;
  // With no prototype yet, `__proto__` is an ordinary key. `Object.fromEntries` would do as well,
  // but takes quadratic time for up to a thousand keys.
  const node: Values = Object.create(null);
  for (const key of Object.keys(source)) {
    if (RESERVED_KEY.test(key)) refuse(name, 'an unreserved key with no dot', key, 'Rename it');
    const child = mount(source[key], namePrefix + key, parent, known);
    node[key] = child.node;
    child.nodes.forEach((each) => info.nodes.push(each));
  }

  if (base) {
    const child = node[base];
    if (!child) refuse(name, "a child's key as base", base, 'Correct the key, or add that child');
    addMember(node, 'base', child);
    info.redirectTo = namePrefix + base;
  }
  // A child named `meta` comes first.
  if (meta !== undefined && !node.meta) addMember(node, 'meta', meta);
  info.target ??= findInfo(node.index)?.target;
  return Object.setPrototypeOf(node, Object.prototype);
}

/** Not enumerable, so that a node's keys are its children. */
function addMember(node: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(node, key, { value });
}

function refuse(name: string, expected: string, received: unknown, fix: string): never {
  const place = name ? `route "${name}"` : 'defineRoutes';
  return fail('INVALID_PATTERN', `${expected} in ${place}`, received, fix);
}
