import type { ComponentType, JSXElementConstructor, ReactNode } from 'react';
import type { ParamsOf } from '../../routes/paramTypes.js';
import type { AnyRoute, ChildKeys, RouteNode } from '../../routes/types.js';
import type { RouteError, RoutingState } from '../../state/types.js';

/** What a route's view is rendered with. */
export interface ViewProps<Node extends RouteNode = RouteNode> {
  params: ParamsOf<Node>;
}

/** What the error view is rendered with. */
export interface ErrorViewProps {
  error: RouteError;
}

/** What `layout` returns. */
export interface Layout<View, Children> {
  readonly '~layout': View;
  readonly '~children': Children;
}

/** What `keepAlive` returns. */
export interface KeptView<View> {
  readonly '~kept': View;
  readonly '~keeping': Keeping;
}

type ViewOf<Node> = JSXElementConstructor<{ params: ParamsOf<Node> }>;

/** `null` is for a route that shows nothing, such as a redirect. */
type PageOf<Node> = ViewOf<Node> | KeptView<ViewOf<Node>> | null;

/** A route with children may show a page at its own URL. */
type OwnPage<Node> = Node extends { index: RouteNode } | { base: RouteNode }
  ? unknown
  : Node extends AnyRoute
    ? { readonly index?: PageOf<Node> }
    : unknown;

type ChildViews<Node> = { readonly [Key in ChildKeys<Node>]: ViewTree<Node[Key]> } & OwnPage<Node>;

/** The views of a node and all below it, in the shape of the registry. */
export type ViewTree<Node> = [ChildKeys<Node>] extends [never]
  ? PageOf<Node>
  : ChildViews<Node> | Layout<ViewOf<Node>, ChildViews<Node>>;

/** What `defineViews` returns. */
export interface Views {
  readonly '~entries': readonly ViewEntry[];
}

/** `keepAlive` brings its own renderer, so that an app without it doesn't carry one. */
export interface Keeping {
  max: number;
  Keeper: ComponentType<LevelProps>;
}

export interface ViewEntry {
  name: string | null;
  View: JSXElementConstructor<ViewProps> | undefined;
  isLayout?: boolean;
  keeping?: Keeping | undefined;
}

/** A view on the screen. Another key means another instance of it. */
export interface Slot extends ViewEntry {
  key: string;
}

/** All that one `RouteViews` shows for a slice. */
export interface Screen {
  slice: RoutingState;
  entries: readonly ViewEntry[];
  /** The layouts, outermost first, and then the page. */
  slots: Slot[];
  /** The slot that gives way to the error view, if the slice has an error. */
  failed: Slot | undefined;
  Keeper: Keeping['Keeper'] | undefined;
  ErrorView: JSXElementConstructor<ErrorViewProps> | undefined;
  fallback: ReactNode;
}

export interface LevelProps {
  screen: Screen;
  /** How many layouts lie around this level. */
  depth: number;
  /** Absent below a page, and in a layout that is out of sight. */
  slot: Slot | undefined;
}
