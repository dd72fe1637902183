import { getOwn, isPlainObject } from '../../routes/json.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import { isComponent } from './isComponent.js';
import type { KeepAlive, StandIns, ViewIndex } from './types.js';

/** A value of the tree. It has some of these keys if `layout`, `keepAlive` or `lazySection` made it. */
type Given =
  | {
      '~layout'?: unknown;
      '~children'?: unknown;
      '~section'?: unknown;
      '~standIns'?: StandIns;
      '~kept'?: unknown;
      '~keepAlive'?: KeepAlive;
    }
  | null
  | undefined;

function refuse(expected: string, { name, label }: RouteInfo, received: unknown): never {
  const fix = 'Make the views mirror the routes';
  return fail('UNKNOWN_ROUTE', `${expected} for ${name ? label : 'the registry'}`, received, fix);
}

function addView(index: ViewIndex, node: RouteInfo, given: Given, isLayout?: boolean): void {
  const View = isLayout ? given!['~layout'] : given?.['~kept'] || given;
  if (!isComponent(View)) refuse('a component', node, View);

  const { '~keepAlive': keepAlive, '~standIns': standIns } = given!;
  const entry = { name: node.name, node, View, isLayout, keepAlive, standIns };
  if (isLayout) index.layouts.push(entry);
  else index.pages.set(entry.name, entry);
  if (keepAlive) index.kept.push(entry);
  const lazy = View['~lazy'];
  lazy?.register(node, isLayout);
  index.lazy ??= lazy;
}

function addTree(index: ViewIndex, node: RouteInfo, given: Given): void {
  if (!node.children.length && !given?.['~section']) {
    return given === null ? undefined : addView(index, node, given);
  }
  const views: unknown = given?.['~children'] ?? given;
  if (!isPlainObject(views)) refuse("an object of the children's views", node, views);
  if (views !== given) addView(index, node, given, true);
  // A section stands in the tree as a layout, which brings the views below it.
  if (views['~section']) return addView(index, node, { '~layout': views['~section'] }, true);

  const keys = new Set(node.children.map(({ key }) => key));
  Object.keys(views).forEach((key) => {
    if (keys.has(key)) return;
    if (key !== 'index' || !node.pattern) refuse('the key of a child', node, key);
    if (views[key]) addView(index, node, views[key] as Given);
  });
  node.children.forEach((child) => addTree(index, child, getOwn(views, child.key) as Given));
}

/**
 * Checks a tree of views against a node, and arranges it for look-up. It runs for every route at
 * start-up, so it reads nothing that a route builds on demand, such as its params or its label.
 */
export function createIndex(node: RouteInfo, views: unknown): ViewIndex {
  const index: ViewIndex = { pages: new Map(), layouts: [], kept: [] };
  addTree(index, node, views as Given);
  return index;
}
