import { INFO } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { Empty, RouteDefinition, RouteOptions, RouteTree } from './types.js';

/** A route with options or children, for use inside `defineRoutes`. */
export function route<
  const Pattern extends string,
  const Options extends RouteOptions<keyof Children & string> = Empty,
  const Children extends RouteTree = Empty,
>(
  pattern: Pattern,
  options?: Options,
  children?: Children,
): RouteDefinition<Pattern, Options, Children> {
  if (typeof pattern !== 'string')
    fail('INVALID_PATTERN', 'a pattern for route()', pattern, 'Pass a string');
  const definition: object = { ...children, [INFO]: { ...options, pattern } };
  return definition as RouteDefinition<Pattern, Options, Children>;
}
