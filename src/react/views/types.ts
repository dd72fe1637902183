import type { ComponentType, JSXElementConstructor, ReactNode } from 'react';
import type { ParamsOf } from '../../routes/paramTypes.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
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
  readonly '~keepAlive': KeepAlive;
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
  readonly '~index': ViewIndex;
}

/** `keepAlive` brings its own outlet, so that an app without it doesn't carry one. */
export interface KeepAlive {
  max: number;
  Outlet: ComponentType<LevelProps>;
}

/** `lazyView` brings its own support, so that an app without it doesn't carry any. */
export interface Lazy {
  /** Starts the import, and gives a promise unless the code is there already. */
  load(): Promise<void> | undefined;
  /** As `load`, but it never tries again after a failure, so a render may call it. */
  loadOnce(): Promise<void> | undefined;
  /** Tells the routes that it shows how to load it while no `RouteViews` is mounted. */
  register(node: RouteInfo, isLayout: boolean | undefined): void;
  /** Makes navigations wait for the code of these views while it is mounted. */
  Loader: ComponentType<CodeLoaderProps>;
}

export type CodeLoaderProps = Pick<Branch, 'indexes' | 'slice'>;

export interface ViewEntry {
  name: string | null;
  View: (JSXElementConstructor<ViewProps> & { '~lazy'?: Lazy }) | undefined;
  isLayout?: boolean;
  /** The params that every route at and below its node has. */
  paramNames?: string[];
  keepAlive?: KeepAlive | undefined;
}

/** The views of one `defineViews`, arranged for look-up. */
export interface ViewIndex {
  pages: Map<string | null, ViewEntry>;
  layouts: ViewEntry[];
  kept: ViewEntry[];
  /** That of any lazy view, if there is one. */
  lazy?: Lazy | undefined;
}

/** A view, and the slice that it shows. */
export interface ViewMatch extends ViewEntry {
  /** Another key means another instance of the view. */
  key: string;
  slice: RoutingState;
  /** The slice's error, if this is the view that gives way to it. A hidden view keeps its own. */
  error: RouteError | null;
}

/** All that one `RouteViews` shows for a slice. */
export interface Branch {
  slice: RoutingState;
  indexes: ViewIndex[];
  /** The layouts, outermost first, and then the page. */
  matches: ViewMatch[];
  ErrorView: JSXElementConstructor<ErrorViewProps> | undefined;
  NotFound: JSXElementConstructor<ViewProps> | undefined;
  fallback: ReactNode;
  /** Present with the `transition` prop. */
  transition: PageTransition | undefined;
}

/** One attempt of React's to render a page. */
export interface PageTransition {
  /** Says that a view has suspended in this attempt. */
  noteFallback(): void;
  /** Whether one has, while the old page is still on the screen. */
  mustWait(): boolean;
}

export interface LevelProps {
  branch: Branch;
  /** How many layouts lie around this level. */
  depth: number;
  /** Absent below a page, and in a layout that is hidden. */
  match: ViewMatch | undefined;
}
