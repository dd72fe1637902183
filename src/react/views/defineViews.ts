import { getOwn, isPlainObject } from '../../routes/json.js';
import { getInfo, type RouteInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import { isComponent } from './isComponent.js';
import type { KeptView, Layout, ViewIndex, Views, ViewTree } from './types.js';

function refuse(expected: string, { name, label }: RouteInfo, received: unknown): never {
  const fix = 'Make the views mirror the routes';
  return fail('UNKNOWN_ROUTE', `${expected} for ${name ? label : 'the registry'}`, received, fix);
}

/** A group has no pattern, but the routes in it may all have a param. */
function findSharedParams({ pattern, paramNames, nodes }: RouteInfo): string[] | undefined {
  if (pattern) return paramNames;
  const routes = nodes.filter((node) => node.pattern);
  return routes[0]?.paramNames.filter((key) => routes.every((it) => it.paramNames.includes(key)));
}

function addView(index: ViewIndex, info: RouteInfo, given: unknown, isLayout?: boolean): void {
  const kept = given as Partial<KeptView<unknown>> | undefined;
  const View = (!isLayout && kept?.['~kept']) || given;
  if (!isComponent(View)) refuse('a component', info, View);

  const paramNames = findSharedParams(info);
  const entry = { name: info.name, View, isLayout, paramNames, keepAlive: kept?.['~keepAlive'] };
  if (isLayout) index.layouts.push(entry);
  else index.pages.set(info.name, entry);
  if (entry.keepAlive) index.kept.push(entry);
  const lazy = View['~lazy'];
  lazy?.register(info, isLayout);
  index.lazy ??= lazy;
}

function addTree(index: ViewIndex, info: RouteInfo, given: unknown): void {
  const nodes = info.node as object as Record<string, RouteNode>;
  const keys = Object.keys(nodes);
  if (!keys.length) return given === null ? undefined : addView(index, info, given);

  const wrapper = given as Partial<Layout<unknown, unknown>> | undefined;
  const children = wrapper?.['~children'] ?? given;
  if (!isPlainObject(children)) refuse("an object of the children's views", info, children);
  if (children !== given) addView(index, info, wrapper!['~layout'], true);

  for (const key of Object.keys(children)) {
    if (getOwn(nodes, key)) continue;
    if (key !== 'index' || !info.pattern) refuse('the key of a child', info, key);
    if (children[key]) addView(index, info, children[key]);
  }
  for (const key of keys) addTree(index, getInfo(nodes[key]), getOwn(children, key));
}

/** Gives each route its view, in a tree of the registry's shape. */
export function defineViews<Node extends RouteNode>(
  routes: Node,
  views: NoInfer<ViewTree<Node>>,
): Views {
  const root = getInfo(routes);
  // The latest definition wins, as after a hot reload.
  for (const route of root.nodes) route.loadCode = undefined;
  const index: ViewIndex = { pages: new Map(), layouts: [], kept: [] };
  addTree(index, root, views);
  return { '~index': index };
}
