import type { Register } from './register.js';
import type { AnyRoute, Group, Route, RouteNode } from './types.js';

/** It looks at the key alone, so that asking doesn't make the compiler work out the routes. */
export type IsRegistered = 'routes' extends keyof Register ? true : false;

type MemberKey = keyof Route<string, string, unknown, unknown> | keyof Group<string> | 'base';

/** A node and all below it, as a union. */
type NodesIn<Node> = Node extends RouteNode
  ? Node | NodesIn<Node[Exclude<keyof Node, MemberKey>]>
  : never;

/** The routes in a node, without the groups. */
type RoutesIn<Node> = Exclude<NodesIn<Node>, Group<string>>;

type Registry = Register extends { routes: infer Routes } ? Routes : never;

/** What a page can be. */
export type RegisteredRoute = RoutesIn<Registry>;

/** What can be navigated to: the routes, and the groups with an `index`. */
export type RegisteredDestination = Extract<NodesIn<Registry>, AnyRoute>;

export type DestinationName = RegisteredDestination['routeName'];

type DestinationsByName = { [Node in RegisteredDestination as Node['routeName']]: Node };

export type DestinationNamed<Name> = Name extends keyof DestinationsByName
  ? DestinationsByName[Name]
  : never;

type NamesAt<Name extends string> = Name extends '' ? string : Name | `${Name}.${string}`;

/** The routes in a node and, with `Register`, those that other trees have put at or below its name. */
export type RoutesAt<Node extends RouteNode> =
  | RoutesIn<Node>
  | Exclude<DestinationsByName[DestinationName & NamesAt<Node['routeName']>], Group<string>>;

/** The name of a route. Without `Register` it is any string. */
export type RouteName = IsRegistered extends true ? RegisteredRoute['routeName'] : string;

/** The name of a route or a group. */
export type NodeName = IsRegistered extends true ? NodesIn<Registry>['routeName'] : string;
