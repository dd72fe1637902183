import type { RouteObject } from 'react-router';
import { getOwn, isPlainObject } from '../../routes/json.js';
import { getInfo, type RouteInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import { createRedirectLoader } from './createRedirectLoader.js';
import { checkParamsFirst } from './checkParamsFirst.js';
import type { RouteObjectsConfig, RouteOptions } from './types.js';
import { warnOfDisputes } from './warnOfDisputes.js';

type Config = Record<string, RouteOptions | undefined>;

const REGISTRY_KEYS = ['id', 'path', 'index', 'children', 'caseSensitive'];

/** React Router's route objects, nested as the registry is. Each `id` is the route's name. */
export function toRouteObjects<Routes extends RouteNode>(
  routes: Routes,
  config: NoInfer<RouteObjectsConfig<Routes>>,
): RouteObject[] {
  const info = getInfo(routes);
  checkConfig(config, info);
  const top = info.name ? [info] : getChildren(info);
  const objects = top.map((node) => toRouteObject(node, config));
  if (process.env.NODE_ENV !== 'production') warnOfDisputes(info, objects);
  return objects;
}

function checkConfig(config: unknown, { nodes }: RouteInfo): asserts config is Config {
  if (!isPlainObject(config)) {
    fail('INVALID_PARAM', 'route objects by name', config, 'Pass an object to toRouteObjects');
  }
  for (const [name, options = {}] of Object.entries(config)) {
    if (!name || !nodes.some((node) => node.name === name)) {
      fail('UNKNOWN_ROUTE', 'the name of a route or group', name, 'See listRoutes');
    }
    if (!isPlainObject(options) || '$$typeof' in options) {
      const fix = 'Write { Component } or { element }';
      fail('INVALID_PARAM', `a route object for route "${name}"`, options, fix);
    }
    const taken = REGISTRY_KEYS.find((key) => key in options);
    if (taken) {
      const expected = `only keys that the registry doesn't decide for route "${name}"`;
      fail('INVALID_PARAM', expected, taken, 'Declare it in defineRoutes');
    }
  }
}

function getChildren({ getNode }: RouteInfo): RouteInfo[] {
  return Object.values(getNode!()).map(getInfo);
}

/** `parentPattern` belongs to the nearest ancestor that has one. A group is a pathless layout. */
function toRouteObject(info: RouteInfo, config: Config, parentPattern?: string): RouteObject {
  const { name, pattern, redirectTo, nodes } = info;
  const object = { ...checkParamsFirst(info, getOwn(config, name) ?? {}), id: name };
  const children = getChildren(info).map((child) =>
    toRouteObject(child, config, pattern ?? parentPattern),
  );
  if (!pattern) return { ...object, children };

  // A child at the same URL wins it, and so there is nothing to redirect.
  if (redirectTo && !nodes.some((node) => node !== info && node.pattern === pattern)) {
    const redirect = { loader: createRedirectLoader(info), element: null };
    // The loader of a parent isn't run again on the way from its child to itself.
    if (children.length) children.push({ index: true, ...redirect });
    else Object.assign(object, redirect);
  }

  // Relative, because React Router refuses an absolute child below an optional segment.
  const path = parentPattern ? pattern.slice(parentPattern.replace(/\/$/, '').length + 1) : pattern;
  if (children.length) return { ...object, path, children };
  return path ? { ...object, path } : { ...object, index: true };
}
