// Puts a mistake in a tree of views into words. The compiler's own account fills a screen.
import type { ChildKeys, RouteNode } from '../../routes/types.js';
import type { AsLayout, AsSection, OwnPage, PageOf, ViewOf, ViewTree } from './treeTypes.js';

type Label<Node> =
  Node extends RouteNode<infer Name> ? (Name extends '' ? 'the registry' : `route ${Name}`) : never;

type AnyView = ((props: never) => unknown) | (new (props: never) => unknown);

type Misfit<Node, View, Role extends string> = View extends AnyView | { '~kept': AnyView }
  ? `The ${Role} of ${Label<Node>} must be a component that needs no prop but that route's params`
  : `The ${Role} of ${Label<Node>} must be a component`;

type PageMistake<Node, View> = View extends PageOf<Node> ? never : Misfit<Node, View, 'view'>;

type LayoutMistake<Node, View> = View extends ViewOf<Node> ? never : Misfit<Node, View, 'layout'>;

type MissingViews<Node, Key extends keyof Node> = Key extends unknown
  ? `The view of ${Label<Node[Key]>} is missing`
  : never;

type KeyMistake<Node, Children, Key extends keyof Children> =
  Key extends ChildKeys<Node>
    ? Mistakes<Node[Key], Children[Key]>
    : Key extends keyof OwnPage<Node>
      ? PageMistake<Node, Exclude<Children[Key], undefined>>
      : `${Key & (string | number)} is not a child of ${Label<Node>}`;

type ChildMistakes<Node, Children> = Children extends
  AnyView | { '~kept': unknown } | null | undefined
  ? `The views of ${Label<Node>} must be an object or a layout, with a view for each child`
  : string extends keyof Children | ChildKeys<Node>
    ? never
    : | MissingViews<Node, Exclude<ChildKeys<Node>, keyof Children>>
      | KeyMistake<Node, Children, keyof Children>;

/** A sentence for each mistake. It has none for a tree whose type is unknown or `any`. */
type Mistakes<Node, Tree> = unknown extends Tree
  ? never
  : Tree extends AsSection<infer Loaded>
    ? Mistakes<Node, Loaded>
    : [ChildKeys<Node>] extends [never]
      ? PageMistake<Node, Tree>
      : Tree extends AsLayout<infer View, infer Children>
        ? | LayoutMistake<Node, View>
          | (Children extends AsSection<infer Loaded>
              ? Mistakes<Node, Loaded>
              : ChildMistakes<Node, Children>)
        : ChildMistakes<Node, Tree>;

/**
 * The views that a node takes or, if `Tree` has mistakes, those in words, which no tree satisfies.
 * The first branch is where the compiler infers `Tree`, and finds the params of inline views.
 */
export type CheckedTree<Node, Tree> = [Tree] extends [never]
  ? Tree | NoInfer<ViewTree<Node>>
  : [Mistakes<Node, Tree>] extends [never]
    ? NoInfer<ViewTree<Node>>
    : NoInfer<Mistakes<Node, Tree> & string>;
