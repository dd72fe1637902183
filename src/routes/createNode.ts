import type { Values } from './json.js';
import { INFO, type RouteInfo } from './routeInfo.js';
import type { RouteNode, RouteTree } from './types.js';

/**
 * The public object of a route or group. `prefix` is its parent's pattern with no final slash, and
 * `ownPattern` is the pattern as it was declared.
 */
export function createNode(
  info: RouteInfo,
  prefix: string,
  ownPattern: string | undefined,
  concatRoutes: (tree: RouteTree) => RouteNode,
): RouteNode {
  const { name, base, meta } = info;
  // With no prototype it starts as a hash table, which takes many children far faster.
  const node: Values = info.children.length ? Object.create(null) : {};
  // Each child is made when it is first read.
  info.children.forEach(({ key, getNode }) => {
    Object.defineProperty(node, key, { get: getNode!, enumerable: true });
  });

  const absolutePath = info.target?.pattern;
  const pathName = prefix ? absolutePath?.slice(prefix.length + 1) : (ownPattern ?? absolutePath);
  if (base) addMember(node, 'base', node[base]);
  // A child named `meta` comes first.
  if (meta !== undefined && !node.meta) addMember(node, 'meta', meta);
  addMember(node, INFO, info);
  addMember(node, Symbol.toPrimitive, () => absolutePath ?? name);
  addMember(node, 'absolutePath', absolutePath);
  addMember(node, 'pathName', pathName);
  addMember(node, 'routeName', name);
  addMember(node, 'concatRoutes', concatRoutes);
  return Object.freeze(Object.setPrototypeOf(node, Object.prototype));
}

/** Not enumerable, so that a node's keys are its children. */
function addMember(node: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(node, key, { value });
}
