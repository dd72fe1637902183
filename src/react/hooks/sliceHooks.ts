// The hooks that only read: each renders its component when its own part of the slice changes.
import type { Location } from 'history';
import type { ParamsOf, SomeParams } from '../../routes/paramTypes.js';
import type { RouteName } from '../../routes/registeredTypes.js';
import type { RouteNode } from '../../routes/types.js';
import type { AnyLoader, LoaderData } from '../../state/loader.js';
import { readIsActive, readOn, readRouteData } from '../../state/sliceReaders.js';
import type { RouteError, RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { useSlice } from '../useSlice.js';

export function useLocation(): Location {
  return useSlice((slice) => slice.location);
}

/** `null` when no route matches. */
export function useRouteName(): RouteName | null {
  return useSlice((slice) => slice.name);
}

/** The params while the route or one below it is showing. */
export function useParams<Node extends RouteNode>(route: Node): ParamsOf<Node> | undefined {
  return useSlice((slice) => readOn(slice, route)?.params) as ParamsOf<Node> | undefined;
}

/** One param. A change to another doesn't render the component. */
export function useParam<Node extends RouteNode, Key extends keyof ParamsOf<Node>>(
  route: Node,
  key: Key,
): ParamsOf<Node>[Key] | undefined {
  const value = useSlice((slice) => readOn(slice, route)?.params[key as string]);
  return value as ParamsOf<Node>[Key] | undefined;
}

/** Whether the route or one below it is showing, with these params if any are given. */
export function useIsActive<Node extends RouteNode>(
  route: Node,
  params?: SomeParams<Node>,
): boolean {
  return useSlice((slice) => readIsActive(slice, route, params));
}

/** What the loader returned. */
export function useRouteData<Loader extends AnyLoader>(
  loader: Loader,
): LoaderData<Loader> | undefined;
/** What the loader that is registered on this very node returned. */
export function useRouteData<Data = unknown>(route: RouteNode): Data | undefined;
export function useRouteData(source: RouteNode | AnyLoader): unknown {
  return useSlice((slice) => readRouteData(slice, source));
}

/** The page's error. In an error view, that may be one that a view threw. */
export function useRouteError(): RouteError | null {
  const error = useSlice((slice) => slice.error);
  return useScope().error ?? error;
}

/** The navigation that is loading or blocked. */
export function usePending(): RoutingState['pending'] {
  return useSlice((slice) => slice.pending);
}
