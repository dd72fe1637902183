import type { Params } from 'react-router';
import { readParams } from '../../routes/matcher.js';
import { hasSchemas, type RouteInfo } from '../../routes/routeInfo.js';
import type { RouteOptions } from './types.js';

type Handler = (args: { params: Params }, ...rest: unknown[]) => unknown;
type Handlers = { loader?: unknown; action?: unknown };

export function throwNotFound(): never {
  throw new Response('Not Found', { status: 404, statusText: 'Not Found' });
}

/** Whether the route could be the one that the router took these params for. */
function fits({ pattern, segments, paramNames }: RouteInfo, params: Params): boolean {
  return (
    !!pattern &&
    Object.keys(params).every((key) => paramNames.includes(key)) &&
    segments.every(({ param, isOptional }) => !param || isOptional || param in params)
  );
}

/**
 * React Router knows nothing of param schemas. This answers 404 for params that they turn down,
 * ahead of the node's own loader and action.
 */
export function checkParamsFirst(node: RouteInfo, options: RouteOptions): RouteOptions {
  if (!node.nodes.some(hasSchemas)) return options;

  function check({ params }: { params: Params }): null {
    const routes = node.nodes.filter((route) => fits(route, params));
    if (routes.length && !routes.some((route) => readParams(route, { ...params }))) throwNotFound();
    return null;
  }

  function wrap(handler: unknown): unknown {
    if (typeof handler !== 'function') return handler;
    const checked: Handler = (args, ...rest) => check(args) ?? (handler as Handler)(args, ...rest);
    // `hydrate` is set on the function.
    return Object.assign(checked, handler);
  }

  function wrapAll<Given extends Handlers>(given: Given, wrapOne = wrap): Given {
    const { loader, action } = given;
    return {
      ...given,
      ...(!!loader && { loader: wrapOne(loader) }),
      ...(!!action && { action: wrapOne(action) }),
    };
  }

  const { lazy } = options;
  const result = wrapAll(options);
  // Without a loader there would be nothing to keep the page from rendering.
  const standIn = hasSchemas(node) && !options.loader ? { loader: check } : undefined;
  if (!lazy) return { ...standIn, ...result };
  // A loader that is there from the start would take the place of the lazy one.
  if (typeof lazy === 'function') {
    return { ...result, lazy: async () => ({ ...standIn, ...wrapAll(await lazy()) }) };
  }
  const wrapLazy =
    (load: unknown): unknown =>
    async () =>
      wrap(await (load as () => unknown)());
  return { ...(!lazy.loader && standIn), ...result, lazy: wrapAll(lazy, wrapLazy) };
}
