import type { ComponentType, JSXElementConstructor, ReactNode } from 'react';
import type { Asker } from '../../navigation/hooks/types.js';
import type { Routing } from '../../navigation/types.js';
import type { ParamsOf } from '../../routes/paramTypes.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { RouteNode } from '../../routes/types.js';
import type { RouteError, RoutingState } from '../../state/types.js';

/** What a route's view is rendered with. */
export interface ViewProps<Node extends RouteNode = RouteNode> {
  params: ParamsOf<Node>;
}

/** What the error view is rendered with. */
export interface ErrorViewProps {
  error: RouteError;
}

/** What shows in place of a view. The nearest layout above the view that has one decides. */
export interface StandIns {
  /** Shown where no route matches, the route has no view, or an error has the status 404. */
  notFound?: JSXElementConstructor<ViewProps> | undefined;
  /** Shown in place of a view that threw, or whose loader did. */
  error?: JSXElementConstructor<ErrorViewProps> | undefined;
  /** Shown while a view suspends. */
  fallback?: ReactNode;
}

/** What `defineViews` returns. */
export interface Views {
  readonly '~index': object;
}

/** `keepAlive` brings its own outlet, so that an app without it doesn't carry one. */
export interface KeepAlive {
  max: number;
  Outlet: ComponentType<LevelProps>;
}

/** `lazyView` and `lazySection` bring their own support, so that an app without them has none. */
export interface Lazy {
  /** Starts the import, and gives a promise unless the code is there already. */
  load(asker: Asker): Promise<unknown> | undefined;
  /** As `load`, but it never tries again after a failure, so a render may call it. */
  loadOnce(slice: RoutingState, routing: Routing): Promise<unknown> | undefined;
  /** Tells the routes that it shows how to load it while no `RouteViews` is mounted. */
  register(node: RouteInfo, isLayout: boolean | undefined): void;
  /** Makes navigations wait for the code of these views while it is mounted. */
  Loader: ComponentType<CodeLoaderProps>;
}

export type CodeLoaderProps = Pick<Branch, 'indexes' | 'slice'>;

export interface ViewEntry {
  name: string | null;
  /** Absent, like `View`, from the entry that takes the place of a page that has no view. */
  node?: RouteInfo;
  View?: (JSXElementConstructor<ViewProps> & { '~lazy'?: Lazy }) | undefined;
  isLayout?: boolean;
  keepAlive?: KeepAlive | undefined;
  /** A layout's own, for the views in its outlet. */
  standIns?: StandIns | undefined;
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
  /** What shows in its place: those of the nearest layouts above it, or else of `RouteViews`. */
  nearest: StandIns;
}

/** All that one `RouteViews` shows for a slice. */
export interface Branch {
  slice: RoutingState;
  indexes: ViewIndex[];
  /** The layouts, outermost first, and then the page. */
  matches: ViewMatch[];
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
