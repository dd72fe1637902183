import type { OptionalParams, ParamNames, RequiredParams, SplatParam } from './patternTypes.js';
import type { Schema } from './schema.js';
import type { AnyRoute, ChildKeys, Empty, Group } from './types.js';

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type Output<S> = S extends Schema<infer Value> ? Exclude<Value, undefined> : never;

/** Whether the schema turns an absent key into a value. */
type HasDefault<S> =
  S extends Schema<infer Value, infer Input>
    ? undefined extends Value
      ? false
      : unknown extends Input
        ? // A coercing zod schema takes anything, so only zod's own marker tells.
          S extends { _zod: { optin: 'optional' | 'defaulted' } }
          ? true
          : false
        : undefined extends Input
          ? true
          : false
    : false;

type DefaultedKeys<Schemas> = {
  [Key in keyof Schemas]: HasDefault<Schemas[Key]> extends true ? Key : never;
}[keyof Schemas];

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

type ReadQuery<Schemas> = Flatten<
  { [Key in DefaultedKeys<Schemas>]: Output<Schemas[Key]> } & {
    -readonly [Key in keyof Schemas]?: Output<Schemas[Key]>;
  }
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

/** The query that a route is read with. For a group, that of any route in it. */
export type QueryOf<Node> =
  Node extends Group<string>
    ? QueryOf<Node[ChildKeys<Node>]>
    : Node extends AnyRoute
      ? keyof Node['~schemas']['query'] extends never
        ? Record<string, string | string[] | undefined>
        : ReadQuery<Node['~schemas']['query']> & Record<string, unknown>
      : Record<string, unknown>;

type QueryItem = string | number | boolean | null | undefined;

/** `null` and `undefined` leave a key out. An array repeats it. */
export type QueryValues = Readonly<Record<string, QueryItem | readonly QueryItem[]>>;

type DeclaredQuery<Schemas> = {
  [Key in keyof Schemas]?: Readonly<Output<Schemas[Key]>> | null | undefined;
};

export interface UrlOptions<QuerySchemas = Empty> {
  query?: (DeclaredQuery<QuerySchemas> & QueryValues) | undefined;
  hash?: string | undefined;
}

type ParamsObject<Pattern extends string, Schemas> = {
  [Key in RequiredParams<Pattern>]: ValueOf<Schemas, Key, string | number>;
} & {
  [Key in OptionalParams<Pattern> | SplatParam<Pattern>]?:
    ValueOf<Schemas, Key, string | number> | undefined;
};

/** The value alone, if the pattern has exactly one param. */
type BareValue<Names, Schemas, All = Names> = Names extends unknown
  ? [All] extends [Names]
    ? ValueOf<Schemas, Names, string | number>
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

export type QuerySchemasOf<To> = To extends AnyRoute ? To['~schemas']['query'] : Empty;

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

export type BuildArgs<To> = ParamsArgs<
  To,
  WithExtraKeys<ParamsInput<To>>,
  UrlOptions<QuerySchemasOf<To>>
>;
