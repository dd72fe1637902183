import { getOwn, isPlainObject, type Values } from '../../routes/json.js';
import { getInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { KeptView, Layout, ViewEntry, Views, ViewTree } from './types.js';

/** `memo`, `lazy` and `forwardRef` make objects, which React marks with `$$typeof`. */
function isComponent(value: unknown): value is NonNullable<ViewEntry['View']> {
  return typeof value === 'function' || (isPlainObject(value) && !!value.$$typeof && !value.props);
}

function refuse(expected: string, node: RouteNode, received: unknown): never {
  const fix = 'Make the views mirror the routes';
  return fail('UNKNOWN_ROUTE', `${expected} for ${getInfo(node).label}`, received, fix);
}

function readView(node: RouteNode, given: unknown, isLayout?: boolean): ViewEntry {
  const kept = given as Partial<KeptView<unknown>> | undefined;
  const View = (!isLayout && kept?.['~kept']) || given;
  if (!isComponent(View)) return refuse('a component', node, View);
  return { name: node.routeName, View, isLayout, keeping: kept?.['~keeping'] };
}

function readTree(node: RouteNode, given: unknown): ViewEntry[] {
  const nodes = Object.entries<RouteNode>(node as object as Record<string, RouteNode>);
  if (!nodes.length) return given === null ? [] : [readView(node, given)];

  const wrapper = given as Partial<Layout<unknown, unknown>> | undefined;
  const children = wrapper?.['~children'] ?? given;
  if (!isPlainObject(children)) return refuse("its children's views", node, children);

  const entries = children === given ? [] : [readView(node, wrapper!['~layout'], true)];
  for (const [key, view] of Object.entries(children)) {
    if (getOwn(node as object as Values, key)) continue;
    if (key !== 'index' || !getInfo(node).pattern) refuse('the key of a child', node, key);
    if (view) entries.push(readView(node, view));
  }
  return entries.concat(nodes.flatMap(([key, child]) => readTree(child, getOwn(children, key))));
}

/** Gives each route its view, in a tree of the registry's shape. */
export function defineViews<Node extends RouteNode>(
  routes: Node,
  views: NoInfer<ViewTree<Node>>,
): Views {
  return { '~entries': readTree(getInfo(routes).node!, views) };
}
