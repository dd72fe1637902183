import { checkLength, refuseValue, toText } from './encoding.js';
import { getOwn, isPlainObject, isSameJson, type Values } from './json.js';
import { getMatcher, matchPathname, readParams } from './matcher.js';
import type { BuildArgs, UrlOptions } from './paramTypes.js';
import { joinPatterns } from './pattern.js';
import { withQuery } from './query.js';
import { createInfo, getInfo, getTarget, type RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import { parse } from './schema.js';
import type { AnyRoute } from './types.js';

/** The URL of a route or pattern. Keys of `params` that the pattern lacks go to the query. */
export function buildUrl<To extends AnyRoute | string>(to: To, ...args: BuildArgs<To>): string;
export function buildUrl(to: AnyRoute | string, params?: unknown, options?: UrlOptions): string {
  return buildRouteUrl(typeof to === 'string' ? fromPattern(to) : getInfo(to), params, options);
}

export function fromPattern(pattern: string): RouteInfo {
  const route = createInfo('', { pattern: joinPatterns('/', pattern) });
  route.nodes = [route];
  route.root = route;
  return route;
}

export function buildRouteUrl(node: RouteInfo, given: unknown, options?: UrlOptions): string {
  const route = getTarget(node);
  const params = toParams(route, given);
  const url = buildPathname(route, params);

  const query: [string, unknown][] = [];
  for (const key of Object.keys(params)) {
    if (route.paramNames.includes(key)) continue;
    query.push([getOwn(route.query, key) ? key : toSnakeCase(key), params[key]]);
  }
  return checkLength(
    query.length || options?.query || options?.hash
      ? withQuery(url, query.concat(Object.entries(options?.query ?? {})), options?.hash, route)
      : url,
    route.label,
  );
}

/** A route with one param takes its value alone. */
export function toParams({ paramNames, label }: RouteInfo, given: unknown): Values {
  if (given == null) return {};
  if (isPlainObject(given)) return given;
  if (paramNames.length === 1) return { [paramNames[0]!]: given };
  const code = paramNames.length ? 'MISSING_PARAM' : 'INVALID_PARAM';
  return fail(code, `the params {${paramNames}} for ${label}`, given, 'Pass an object');
}

function toSnakeCase(key: string): string {
  return key.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, '$1_').toLowerCase();
}

function refuseMissing(value: unknown, key: string, { label }: RouteInfo): never {
  return fail('MISSING_PARAM', `the param "${key}" for ${label}`, value, 'Pass a value');
}

function buildPathname(route: RouteInfo, params: Values): string {
  const { words, hasSuffix, contested } = getMatcher(route.root!);
  const texts: Values = {};
  let mayBeTaken = hasSuffix || contested.has(route);
  let pathname = '';

  for (const { param, text: suffix, encoded, isOptional } of route.segments) {
    if (!param) {
      pathname += `/${encoded}`;
      continue;
    }
    const isSplat = param === '*';
    const value = getOwn(params, param) ?? (isSplat ? '' : undefined);
    if (value === undefined) {
      if (!isOptional) refuseMissing(params[param], param, route);
      continue;
    }

    let text = toText(value, param, route.label);
    // Two leading slashes would name another site.
    if (isSplat && !pathname) text = text.replace(/^\/+/, '');
    checkParam(route, param, text, suffix);
    texts[param] = text;
    if (text) pathname += `/${encodeParam(text, isSplat)}${encoded}`;
    mayBeTaken ||= words.has(text.toLowerCase());
  }

  if (!pathname || route.pattern!.endsWith('/')) pathname += '/';
  if (mayBeTaken) checkMatchesBack(route, pathname, texts);
  return pathname;
}

function encodeParam(text: string, isSplat: boolean): string {
  const encoded = encodeURIComponent(text);
  return isSplat ? encoded.replaceAll('%2F', '/') : encoded;
}

function checkParam({ params, label }: RouteInfo, key: string, text: string, suffix: string): void {
  const isLost =
    key === '*' ? /(^|\/)\.\.?(\/|$)/.test(text) : !text || /^\.\.?$/.test(text + suffix);
  if (isLost) refuseValue(text, key, label, 'a segment other than "", "." or ".."');
  const schema = getOwn(params, key);
  if (schema && `${parse(schema, text, key, label) ?? ''}` !== text) {
    refuseValue(text, key, label, 'a value that the schema accepts');
  }
}

/** Refuses a URL that would be read as other params, as `/users/new` is for the id `new`. */
function checkMatchesBack(route: RouteInfo, pathname: string, texts: Values): void {
  const match = matchPathname(getMatcher(route.root!), pathname);
  const isSelf = match?.route === route;
  const skipped =
    isSelf && route.paramNames.find((key) => !getOwn(texts, key) && getOwn(match.params, key));
  // A twin or an index child may take the URL, so long as it reads the same values.
  const summarize = (params: Values = {}): unknown =>
    isSelf
      ? route.paramNames.map((key) => getOwn(params, key))
      : Object.values(params).filter((value) => value !== '');

  if (isSameJson(summarize(match?.params), summarize(readParams(route, texts)))) return;
  if (skipped) refuseMissing(undefined, skipped, route);
  const fix = `It belongs to ${match?.route.label ?? 'no route'}; pass other params`;
  fail('INVALID_PARAM', `a URL of ${route.label}`, pathname, fix);
}
