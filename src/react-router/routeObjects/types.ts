import type { RouteObject } from 'react-router';
import type { ChildKeys, RouteNode } from '../../routes/types.js';

/** All that a route object holds, less what the registry decides. */
export type RouteOptions = Omit<
  RouteObject,
  'id' | 'path' | 'index' | 'children' | 'caseSensitive'
>;

/** The names of a node and of all below it. The registry itself has none. */
type NamesOf<Node> = Node extends RouteNode
  ? | Exclude<Node['routeName'], ''>
    | { [Key in ChildKeys<Node>]: NamesOf<Node[Key]> }[ChildKeys<Node>]
  : never;

/** Components, loaders and actions by the name of their route or group. */
export type RouteObjectsConfig<Routes extends RouteNode> = {
  [Name in NamesOf<Routes>]?: RouteOptions;
};
