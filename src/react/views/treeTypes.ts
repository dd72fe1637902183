// The tree that `defineViews` takes.
import type { JSXElementConstructor } from 'react';
import type { ParamsOf } from '../../routes/paramTypes.js';
import type { AnyRoute, ChildKeys, RouteNode } from '../../routes/types.js';

export interface AsLayout<View, Children> {
  readonly '~layout': View;
  readonly '~children': Children;
}

export interface AsSection<Tree> {
  readonly '~section': Tree;
}

export type ViewOf<Node> = JSXElementConstructor<{ params: ParamsOf<Node> }>;

/** `null` is for a route that shows nothing, such as a redirect. */
export type PageOf<Node> = ViewOf<Node> | { readonly '~kept': ViewOf<Node> } | null;

/** A route with children may show a page at its own URL. */
export type OwnPage<Node> = Node extends { index: RouteNode } | { base: RouteNode }
  ? unknown
  : Node extends AnyRoute
    ? { readonly index?: PageOf<Node> }
    : unknown;

type ChildViews<Node> = { readonly [Key in ChildKeys<Node>]: ViewTree<Node[Key]> } & OwnPage<Node>;

/** The views of a node and all below it, in the shape of the registry. */
export type ViewTree<Node> = [ChildKeys<Node>] extends [never]
  ? PageOf<Node> | AsSection<PageOf<Node>>
  : | ChildViews<Node>
    | AsLayout<ViewOf<Node>, ChildViews<Node> | AsSection<ViewTree<Node>>>
    | AsSection<ViewTree<Node>>;
