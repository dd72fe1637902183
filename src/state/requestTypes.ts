import type {
  ParamsArgs,
  ParamsInput,
  QuerySchemasOf,
  QueryValues,
  UrlOptions,
} from '../routes/paramTypes.js';
import type { ParamNames, RequiredParams } from '../routes/patternTypes.js';
import type { QueryChanges } from '../routes/queryTypes.js';
import type {
  DestinationName,
  IsRegistered,
  RegisteredDestination,
} from '../routes/registeredTypes.js';
import type { AnyRoute, Empty, RouteNode } from '../routes/types.js';

/** What one navigation does to the screen. `false` leaves it alone, and `true` acts as on a new page. */
export interface PageOptions {
  /** Overrules `ScrollRestoration`. */
  scroll?: boolean | undefined;
  /** Overrules how `RouteAnnouncer` moves the focus. */
  focus?: boolean | undefined;
}

export interface NavigationOptions<QuerySchemas = Empty>
  extends UrlOptions<QuerySchemas>, PageOptions {
  /** The path that the address bar shows in place of the page's. A reload opens that path. */
  mask?: string | undefined;
  /** A server answers this redirect with 301, if every other on the way is permanent too. */
  permanent?: boolean | undefined;
  /** JSON to keep with the history entry. */
  state?: unknown;
  /** Changes the store and leaves the address bar alone until the next navigation. */
  avoidRouterUpdate?: boolean | undefined;
}

type OptionsFor<To> = NavigationOptions<QuerySchemasOf<To>>;

export interface NamedTarget extends NavigationOptions {
  name: string;
  params?: QueryValues | string | number | boolean | undefined;
}

/** A union of every route's own target would be searched at each call, so only the name is here. */
type RegisteredTarget = Omit<NavigationOptions, 'query'> & {
  name: DestinationName;
  params?: unknown;
  query?: Readonly<Record<string, unknown>> | undefined;
};

/** A route, a pattern, a literal or relative path, or a route's name. */
export type NavigationTarget =
  AnyRoute | string | (IsRegistered extends true ? RegisteredTarget : NamedTarget);

type TargetOf<To extends AnyRoute> = [NeededParams<To>] extends [never]
  ? OptionsFor<To> & { name: To['routeName']; params?: ParamsInput<To> | undefined }
  : OptionsFor<To> & { name: To['routeName']; params: ParamsInput<To> };

/** `'.'`, which is no route's name, stands for a target that isn't known until run time. */
type TargetsByName = { [To in RegisteredDestination as To['routeName']]: TargetOf<To> } & {
  '.': RegisteredTarget | ((AnyRoute | string) & { name?: RouteNode | undefined });
};

type TargetKey<To> = To extends { name: DestinationName }
  ? RegisteredTarget extends To
    ? '.'
    : To['name']
  : '.';

/** The type of a `to` argument. With `Register`, a `{ name }` target is held against its route. */
export type CheckedTarget<To> = IsRegistered extends true
  ? [To] extends [AnyRoute | string]
    ? To
    : TargetsByName[TargetKey<To>]
  : To;

/** More arguments than any call has. An overload that takes them is left out of an error message. */
type NotThisOverload = [never, never, never, never];

type NeededParams<To extends AnyRoute> = RequiredParams<To['absolutePath']>;

/**
 * An overload that no call passes. It names the params, where the other would count arguments.
 * A wrong call gets its result, and `never` would make the code after that call unreachable.
 */
export type NamesMissingParams<Result> = IsRegistered extends true
  ? <To extends AnyRoute>(
      to: To & { missingParams: NeededParams<To> },
      ...none: [NeededParams<To>] extends [never] ? NotThisOverload : []
    ) => Result
  : unknown;

type LiteralArgs = [state?: unknown, options?: NavigationOptions];

/** What follows the target in `pushPath` and its kin. */
export type NavigationArgs<To> = To extends AnyRoute
  ? ParamsArgs<To, NoInfer<ParamsInput<To>>, OptionsFor<To>>
  : To extends string
    ? [Exclude<ParamNames<`/${To}`>, '*'>] extends [never]
      ? LiteralArgs
      : [params?: NoInfer<ParamsInput<To>>, options?: NavigationOptions]
    : [options?: OptionsFor<To>];

export interface UrlRequest extends NavigationOptions {
  path: string;
  /** The keys that were set to `null` or to their default, and so are not to be retained. */
  omitted?: string[];
}

export type PathRequest = NamedTarget | UrlRequest;

export interface QueryRequest extends PageOptions {
  query: QueryValues;
  replace?: boolean;
  /** The name of the node that the update is meant for. Anywhere else it does nothing. */
  route?: string;
}

export interface UpdateQueryOptions extends PageOptions {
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
  // `Mark` is inferred only from a route, whose mistakes are for the first overload to report.
  <Mark>(
    changes: QueryValues & { '~schemas'?: Mark; '~group'?: Mark },
    ...rest: unknown extends Mark ? [options?: UpdateQueryOptions] : NotThisOverload
  ): QueryAction;
  readonly type: QueryAction['type'];
  match(action: unknown): action is QueryAction;
}

export type PathAction<Type extends string> = { type: Type; payload: PathRequest };

export type PathActionCreator<Type extends string> = NamesMissingParams<PathAction<Type>> & {
  <const To extends NavigationTarget>(
    to: CheckedTarget<To>,
    ...args: NavigationArgs<To>
  ): PathAction<Type>;
  readonly type: Type;
  match(action: unknown): action is PathAction<Type>;
};
