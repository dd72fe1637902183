import type { IsRegistered } from './registeredTypes.js';
import type { DefaultedKeys, Flatten, Output } from './schemaTypes.js';
import type { AnyRoute, ChildKeys, Group, RouteNode } from './types.js';

type ReadQuery<Schemas> = Flatten<
  { [Key in DefaultedKeys<Schemas>]: Output<Schemas[Key]> } & {
    -readonly [Key in keyof Schemas]?: Output<Schemas[Key]>;
  }
>;

type UndeclaredKeys = IsRegistered extends true ? unknown : Record<string, unknown>;

/** The query that a route is read with. For a group, that of any route in it. */
export type QueryOf<Node> =
  Node extends Group<string>
    ? QueryOf<Node[ChildKeys<Node>]>
    : Node extends AnyRoute
      ? keyof Node['~schemas']['query'] extends never
        ? Record<string, string | string[] | undefined>
        : ReadQuery<Node['~schemas']['query']> & UndeclaredKeys
      : Record<string, unknown>;

type QueryItem = string | number | boolean | null | undefined;

/** `null` and `undefined` leave a key out. An array repeats it. */
export type QueryValues = Readonly<Record<string, QueryItem | readonly QueryItem[]>>;

/** `& {}` drops the alias, so that messages and an app's declaration files show the keys. */
export type DeclaredQuery<Schemas> = {
  [Key in keyof Schemas]?: Readonly<Output<Schemas[Key]>> | null | undefined;
} & {};

/** The objects and arrays among the schemas' values, which an index signature has to admit. */
type DeclaredObjects<Schemas> = Readonly<Extract<Output<Schemas[keyof Schemas]>, object>>;

/** The declared keys and no others, or any key where none is declared. */
type ExactQuery<Schemas> = keyof Schemas extends never ? QueryValues : DeclaredQuery<Schemas>;

/** The `query` option. */
export type QueryInput<Schemas> = IsRegistered extends true
  ? ExactQuery<Schemas>
  : DeclaredQuery<Schemas> &
      Readonly<Record<string, QueryValues[string] | DeclaredObjects<Schemas>>>;

/** The changes that `updateQuery` takes for a route. For a group, those of any route in it. */
export type QueryChanges<Node> = RouteNode extends Node
  ? Readonly<Record<string, unknown>>
  : Node extends Group<string>
    ? QueryChanges<Node[ChildKeys<Node>]>
    : ExactQuery<Node extends AnyRoute ? Node['~schemas']['query'] : unknown>;
