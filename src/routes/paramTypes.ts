import type { OptionalParams, ParamNames, RequiredParams, SplatParam } from './patternTypes.js';
import type { DeclaredQuery, QueryInput, QueryValues } from './queryTypes.js';
import type { DestinationNamed, IsRegistered } from './registeredTypes.js';
import type { DefaultedKeys, Flatten, Output } from './schemaTypes.js';
import type { AnyRoute, ChildKeys, Empty, Group } from './types.js';

export type { QueryOf, QueryValues } from './queryTypes.js';

type ValueOf<Schemas, Key, Undeclared> = Key extends keyof Schemas
  ? Output<Schemas[Key]>
  : Undeclared;

type ReadParams<Pattern extends string, Schemas> = Flatten<
  {
    [
      Key in
        | RequiredParams<Pattern>
        | SplatParam<Pattern>
        | (OptionalParams<Pattern> & DefaultedKeys<Schemas>)
    ]: ValueOf<Schemas, Key, string>;
  } & { [Key in OptionalParams<Pattern>]?: ValueOf<Schemas, Key, string> }
>;

/** The params that a route is read with. For a group, those of any route in it. */
export type ParamsOf<Node> =
  Node extends Group<string>
    ? ParamsOf<Node[ChildKeys<Node>]>
    : Node extends AnyRoute
      ? string extends Node['absolutePath']
        ? Record<string, unknown>
        : ReadParams<Node['absolutePath'], Node['~schemas']['params']>
      : Record<string, unknown>;

export interface UrlOptions<QuerySchemas = Empty> {
  query?: QueryInput<QuerySchemas> | undefined;
  hash?: string | undefined;
}

type ParamsObject<Pattern extends string, Schemas> = {
  [Key in RequiredParams<Pattern>]: ValueOf<Schemas, Key, string | number>;
} & {
  [Key in OptionalParams<Pattern> | SplatParam<Pattern>]?:
    ValueOf<Schemas, Key, string | number> | null | undefined;
};

/** The value alone, if the pattern has exactly one param. An object would be taken for the params. */
type BareValue<Names, Schemas, All = Names> = Names extends unknown
  ? [All] extends [Names]
    ? Exclude<ValueOf<Schemas, Names, string | number>, Record<string, unknown>>
    : never
  : never;

/** An empty object type would accept anything. */
type NoParams = Record<string, never>;

type PatternInput<Pattern extends string, Params, Query> = string extends Pattern
  ? QueryValues | string | number | boolean
  : [ParamNames<Pattern> | keyof Query] extends [never]
    ? NoParams
    : | (ParamsObject<Pattern, Params> & DeclaredQuery<Query>)
      | BareValue<ParamNames<Pattern>, Params>;

export type PatternOf<To> = To extends AnyRoute
  ? To['absolutePath']
  : To extends `/${string}`
    ? To
    : string extends To
      ? string
      : `/${To & string}`;

export type QuerySchemasOf<To> = To extends AnyRoute
  ? To['~schemas']['query']
  : [IsRegistered, To] extends [true, { name: infer Name }]
    ? DestinationNamed<Name>['~schemas']['query']
    : Empty;

/** The params that a route or pattern is built with. */
export type ParamsInput<To> = To extends AnyRoute
  ? PatternInput<To['absolutePath'], To['~schemas']['params'], To['~schemas']['query']>
  : PatternInput<PatternOf<To>, Empty, Empty>;

/** Some of a node's params, to compare with those that are showing. */
export type SomeParams<Node> =
  Node extends Group<string>
    ? SomeParams<Node[ChildKeys<Node>]>
    : Partial<ParamsInput<Node extends AnyRoute ? Node : string>>;

/** The arguments after a route or pattern. `params` is optional unless the pattern needs some. */
export type ParamsArgs<To, Params, Options> = [RequiredParams<PatternOf<To>>] extends [never]
  ? [params?: Params, options?: Options]
  : [params: Params, options?: Options];

type WithExtraKeys<Input> = Input extends NoParams
  ? QueryValues
  : Input extends object
    ? Input | (Input & QueryValues)
    : Input;

/** With `Register`, a route that declares query keys takes no others. */
type BuildParams<To> = IsRegistered extends true
  ? keyof QuerySchemasOf<To> extends never
    ? WithExtraKeys<ParamsInput<To>>
    : ParamsInput<To>
  : WithExtraKeys<ParamsInput<To>>;

export type BuildArgs<To> = ParamsArgs<To, BuildParams<To>, UrlOptions<QuerySchemasOf<To>>>;
