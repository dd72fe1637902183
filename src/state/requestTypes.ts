import type {
  ParamsArgs,
  ParamsInput,
  QuerySchemasOf,
  QueryValues,
  UrlOptions,
} from '../routes/paramTypes.js';
import type { ParamNames } from '../routes/patternTypes.js';
import type { QueryChanges } from '../routes/queryTypes.js';
import type { AnyRoute, Empty, RouteNode } from '../routes/types.js';

export interface NavigationOptions<QuerySchemas = Empty> extends UrlOptions<QuerySchemas> {
  /** JSON to keep with the history entry. */
  state?: unknown;
  /** Changes the store and leaves the address bar alone until the next navigation. */
  avoidRouterUpdate?: boolean | undefined;
}

export interface NamedTarget extends NavigationOptions {
  name: string;
  params?: QueryValues | string | number | boolean | undefined;
}

/** A route, a pattern, a literal or relative path, or a route's name. */
export type NavigationTarget = AnyRoute | string | NamedTarget;

type LiteralArgs = [state?: unknown, options?: NavigationOptions];

/** What follows the target in `pushPath` and its kin. */
export type NavigationArgs<To> = To extends AnyRoute
  ? ParamsArgs<To, ParamsInput<To>, NavigationOptions<QuerySchemasOf<To>>>
  : To extends string
    ? [Exclude<ParamNames<`/${To}`>, '*'>] extends [never]
      ? LiteralArgs
      : [params?: ParamsInput<To>, options?: NavigationOptions]
    : [options?: NavigationOptions];

export interface UrlRequest extends NavigationOptions {
  path: string;
  /** The keys that were set to `null` or to their default, and so are not to be retained. */
  omitted?: string[];
}

export type PathRequest = NamedTarget | UrlRequest;

export interface QueryRequest {
  query: QueryValues;
  replace?: boolean;
  /** The name of the node that the update is meant for. Anywhere else it does nothing. */
  route?: string;
}

export interface UpdateQueryOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean | undefined;
}

export type QueryAction = { type: '@@router/request/updateQuery'; payload: QueryRequest };

export interface QueryActionCreator {
  <Node extends RouteNode>(
    route: Node,
    changes: NoInfer<QueryChanges<Node>>,
    options?: UpdateQueryOptions,
  ): QueryAction;
  (changes: QueryValues, options?: UpdateQueryOptions): QueryAction;
  readonly type: QueryAction['type'];
  match(action: unknown): action is QueryAction;
}

export type PathAction<Type extends string> = { type: Type; payload: PathRequest };

export interface PathActionCreator<Type extends string> {
  <const To extends NavigationTarget>(to: To, ...args: NavigationArgs<To>): PathAction<Type>;
  readonly type: Type;
  match(action: unknown): action is PathAction<Type>;
}
