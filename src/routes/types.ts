import type { Json } from './json.js';
import type { JoinPatterns } from './patternTypes.js';
import type { Schemas } from './schema.js';

/** `{}`, spelt so that an app's own declaration files don't have to name this alias. */
export type Empty = NonNullable<unknown>;

export interface RouteOptions<ChildKey extends string = string> {
  params?: Schemas;
  query?: Schemas;
  /** The key of the child that this route's own URL redirects to. */
  base?: ChildKey;
  /** A route name or an absolute pattern. Params, query and hash are carried along. */
  redirectTo?: string;
  /** A server answers the redirect of `redirectTo` or `base` with 301. */
  permanent?: boolean;
  meta?: Json;
  /** Query keys and optional params that keep their values on the way to a route in this one. */
  retain?: readonly string[];
}

/** What `route()` returns. Keys that begin with `~` exist for the compiler only. */
export interface RouteDefinition<Pattern extends string, Options, Children> {
  readonly '~definition': { pattern: Pattern; options: Options; children: Children };
}

type ReservedKey = 'absolutePath' | 'pathName' | 'routeName' | 'concatRoutes' | 'base';

/** What `defineRoutes` takes: patterns, groups, `route()` calls and trees defined earlier. */
export type RouteTree = {
  readonly [key: string]:
    string | { readonly '~definition': unknown } | AnyRoute | Group<string> | RouteTree;
} & { readonly [Key in ReservedKey]?: never };

/** A route, a group or a whole registry. */
export interface RouteNode<Name extends string = string> {
  /** The keys that lead to it, joined by dots: `'users.show'`. */
  readonly routeName: Name;
}

/** Anything that can be navigated to: a route, or a group with an `index`. */
export interface AnyRoute extends RouteNode {
  readonly absolutePath: string;
  readonly pathName: string;
  readonly '~schemas': { params: unknown; query: unknown };
}

export interface Route<Path extends string, Name extends string, Params, Query> {
  readonly routeName: Name;
  /** The full pattern. */
  readonly absolutePath: Path;
  /** The part of the pattern after the parent's. */
  readonly pathName: string;
  /** Routes below this one. To match them, hand them to `routing.addRoutes`. */
  concatRoutes<const Tree extends RouteTree>(
    tree: Tree,
  ): Group<Name> & Children<Tree, Path, `${Name}.`, Params, Query>;
  readonly '~schemas': { params: Params; query: Query };
}

export interface Group<Name extends string> extends RouteNode<Name> {
  readonly '~group': true;
}

export type Registry<Tree> = Tree extends RouteNode ? Tree : Mounted<Tree, '/', '', Empty, Empty>;

/** The keys of a node's children. */
export type ChildKeys<Node> = {
  [Key in keyof Node]: Key extends 'base' ? never : Node[Key] extends RouteNode ? Key : never;
}[keyof Node];

type Children<Tree, Base extends string, Prefix extends string, Params, Query> = {
  // To compare two routes, the compiler calls `concatRoutes` with an untyped tree that has no end.
  readonly [Key in keyof Tree]: unknown extends Tree
    ? Tree
    : Mounted<Tree[Key], Base, `${Prefix}${Key & (string | number)}`, Params, Query>;
};

/** A value of the tree, at its place: below the pattern `Base`, with its parents' schemas. */
type Mounted<Value, Base extends string, Name extends string, Params, Query> = Value extends string
  ? Route<JoinPatterns<Base, `${Value}`>, Name, Params, Query>
  : Value extends RouteDefinition<infer Pattern, infer Options, infer Tree>
    ? MountedRoute<
        JoinPatterns<Base, `${Pattern}`>,
        Name,
        Options extends { params: infer Own } ? Params & Own : Params,
        Options extends { query: infer Own } ? Query & Own : Query,
        Options,
        Tree
      >
    : Value extends RouteNode
      ? Mounted<Unmounted<Value>, Base, Name, Params, Query>
      : MountedGroup<Name, Children<Value, Base, Name extends '' ? '' : `${Name}.`, Params, Query>>;

type MountedRoute<Path extends string, Name extends string, Params, Query, Options, Tree> = Route<
  Path,
  Name,
  Params,
  Query
> &
  WithOptions<Options, Children<Tree, Path, `${Name}.`, Params, Query>>;

type WithOptions<Options, Nodes> = Nodes &
  (Options extends { base: infer Key extends keyof Nodes }
    ? { readonly base: Nodes[Key] }
    : unknown) &
  (Options extends { meta: infer Meta }
    ? 'meta' extends keyof Nodes
      ? unknown
      : { readonly meta: Meta }
    : unknown);

type MountedGroup<Name extends string, Nodes> = Group<Name> &
  Nodes &
  (Nodes extends { index: infer Index extends AnyRoute }
    ? Route<Index['absolutePath'], Name, Index['~schemas']['params'], Index['~schemas']['query']>
    : unknown);

/** A node of another registry, as the definition that would make it again. */
type Unmounted<Node> =
  Node extends Group<string>
    ? Pick<Node, ChildKeys<Node>>
    : Node extends AnyRoute
      ? RouteDefinition<Node['absolutePath'], Node['~schemas'], Pick<Node, ChildKeys<Node>>>
      : never;

export interface UrlMatch {
  name: string;
  params: Record<string, unknown>;
  query: Record<string, unknown>;
}
