import { refuseValue, toText } from './encoding.js';
import { getOwn, isSameJson, type Values } from './json.js';
import { getMatcher, matchPathname, readParams } from './matcher.js';
import { findRivals, type Rivals } from './rivals.js';
import type { RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { WritableSchema } from './schema.js';
import { writeParam } from './writeValue.js';

/** A pathname that matches back to the same params. If there is none, it throws. */
export function buildPathname(route: RouteInfo, params: Values): string {
  const { root } = route;
  const { words, hasSuffix, hasSchemas } = (root.rivals ??= findRivals(root.nodes)) as Rivals;
  let mayBeTaken = hasSuffix || (hasSchemas && !getMatcher(root).unopposed.has(route));
  let pathname = '';

  for (const { param: key, encoded, isOptional } of route.segments) {
    mayBeTaken ||= isOptional || key === '*';
    if (!key) {
      pathname += encoded;
      continue;
    }
    const value = getOwn(params, key);
    if (isLeftOut(key, value)) {
      if (isOptional || key === '*') continue;
      refuseMissing(route, key, value);
    }

    const text = toParamText(route, key, value);
    const isPlain = !encoded && /^[\w-]+$/.test(text);
    pathname += `/${isPlain ? text : encodeParam(route, key, text, encoded)}`;
    mayBeTaken ||= words.has(text.toLowerCase());
  }

  if (!pathname || route.pattern!.at(-1) === '/') pathname += '/';
  return mayBeTaken ? checkMatchesBack(route, pathname, params) : pathname;
}

function isLeftOut(key: string, value: unknown): boolean {
  return value == null || (value === '' && key === '*');
}

function refuseMissing({ label }: RouteInfo, key: string, value: unknown): never {
  return fail('MISSING_PARAM', `the param "${key}" for ${label}`, value, 'Pass a value');
}

function toParamText({ params, label }: RouteInfo, key: string, value: unknown): string {
  const schema = getOwn(params, key);
  return !schema && typeof value === 'string' ? value : writeParam(schema, value, key, label);
}

function encodeParam(
  { params, label }: RouteInfo,
  key: string,
  text: string,
  suffix: string,
): string {
  const encode = getOwn<WritableSchema>(params, key)?.['~writer']?.encodeSegment;
  const encoded = (encode ?? encodeURIComponent)(toText(text, key, label));
  const written = (key === '*' ? encoded.replaceAll('%2F', '/') : encoded) + suffix;
  if (!text || /(^|\/)\.\.?(\/|$)/.test(written)) {
    refuseValue(text, key, label, 'a segment other than "", "." or ".."');
  }
  return written;
}

/** Refuses a URL that would be read as other params, as `/users/new` is for the id `new`. */
function checkMatchesBack(route: RouteInfo, built: string, given: Values): string {
  const texts: Values = {};
  for (const key of route.paramNames) {
    const value = getOwn(given, key);
    if (!isLeftOut(key, value)) texts[key] = toParamText(route, key, value);
    else if (key === '*') texts[key] = '';
  }
  // A splat can bring a second leading slash, which would name another site.
  const pathname = built.replace(/^\/+/, '/');
  if (pathname !== built) texts['*'] = decodeURIComponent(pathname.slice(1));

  const match = matchPathname(getMatcher(route.root), pathname);
  const isSelf = match?.route === route;
  const skipped =
    isSelf && route.paramNames.find((key) => !texts[key] && getOwn(match.params, key));
  // A twin or an index child may take the URL, so long as it reads the same values.
  const summarize = (params: Values = {}): unknown =>
    isSelf
      ? route.paramNames.map((key) => getOwn(params, key))
      : Object.values(params).filter((value) => (value ?? '') !== '');

  if (isSameJson(summarize(match?.params), summarize(readParams(route, texts)))) return pathname;
  if (skipped) refuseMissing(route, skipped, getOwn(given, skipped));
  const owner = isSelf ? 'other params' : (match?.route.label ?? 'no route');
  const fix = `That URL belongs to ${owner}, so pass another value`;
  return fail('INVALID_PARAM', `a URL of ${route.label}`, pathname, fix);
}
