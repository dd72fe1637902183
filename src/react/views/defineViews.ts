import { getInfo } from '../../routes/routeInfo.js';
import type { RouteNode } from '../../routes/types.js';
import { createIndex } from './createIndex.js';
import type { CheckedTree } from './mistakeTypes.js';
import type { Views } from './types.js';

/** Gives each route its view, in a tree of the registry's shape. */
export function defineViews<Node extends RouteNode, Tree extends object | null = never>(
  routes: Node,
  views: CheckedTree<Node, Tree>,
): Views {
  const root = getInfo(routes);
  // The latest definition wins, as after a hot reload.
  root.nodes.forEach((route) => (route.loadCode = route.sections = undefined));
  return { '~index': createIndex(root, views) };
}
