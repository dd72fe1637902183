import { getOwn, isPlainObject } from '../../routes/json.js';
import { getInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import { isComponent } from './isComponent.js';
import type { KeptView, Layout, Lazy, ViewEntry, Views, ViewTree } from './types.js';

/** Gives each route its view, in a tree of the registry's shape. */
export function defineViews<Node extends RouteNode>(
  routes: Node,
  views: NoInfer<ViewTree<Node>>,
): Views {
  const entries: ViewEntry[] = [];
  let lazy: Lazy | undefined;

  function refuse(expected: string, node: RouteNode, received: unknown): never {
    const { name, label } = getInfo(node);
    const fix = 'Give defineViews a tree with the same keys as the routes';
    return fail('UNKNOWN_ROUTE', `${expected} ${name ? label : 'the registry'}`, received, fix);
  }

  function addView(node: RouteNode, given: unknown, isLayout?: boolean): void {
    const kept = given as Partial<KeptView<unknown>> | undefined;
    const View = (!isLayout && kept?.['~kept']) || given;
    if (!isComponent(View)) refuse('a component for', node, View);
    lazy ??= View['~lazy'];
    entries.push({ name: node.routeName, View, isLayout, keepAlive: kept?.['~keepAlive'] });
  }

  function addTree(node: RouteNode, given: unknown): void {
    const info = getInfo(node);
    const keys = Object.keys(node);
    // The latest definition wins, as after a hot reload.
    info.loadCode = undefined;
    if (!keys.length) return given === null ? undefined : addView(node, given);

    const wrapper = given as Partial<Layout<unknown, unknown>> | undefined;
    const children = wrapper?.['~children'] ?? given;
    if (!isPlainObject(children)) refuse("an object of the children's views for", node, children);
    if (children !== given) addView(node, wrapper!['~layout'], true);

    const nodes = node as object as Record<string, RouteNode>;
    for (const key of Object.keys(children)) {
      if (getOwn(nodes, key)) continue;
      if (key !== 'index' || !info.pattern) refuse('the key of a child of', node, key);
      if (children[key]) addView(node, children[key]);
    }
    for (const key of keys) addTree(nodes[key]!, getOwn(children, key));
  }

  const root = getInfo(routes);
  addTree(root.node!, views);
  lazy?.register(root, entries);
  return { '~entries': entries };
}
