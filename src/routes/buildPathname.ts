import { refuseValue, toText } from './encoding.js';
import { getOwn, isSameJson, type Values } from './json.js';
import { getMatcher, matchPathname, readParams } from './matcher.js';
import type { RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import { parse } from './schema.js';
import { hashText } from './segmentTree.js';

/** A pathname that matches back to the same params. If there is none, it throws. */
export function buildPathname(route: RouteInfo, params: Values): string {
  const { words, hasSuffix } = getMatcher(route.root!);
  let mayBeTaken = hasSuffix || route.isContested;
  let pathname = '';

  for (const piece of route.template) {
    if (typeof piece === 'string') {
      pathname += piece;
      continue;
    }
    const key = piece.param!;
    const value = getOwn(params, key);
    if (value == null ? piece.isOptional || key === '*' : value === '' && key === '*') continue;
    if (value == null) refuseMissing(route, key, value);

    const text = typeof value === 'string' ? value : toText(value, key, route.label);
    const isPlain = !piece.text && /^[\w-]+$/.test(text);
    pathname += `/${isPlain ? text : encodeParam(route, key, text, piece.encoded)}`;
    checkSchema(route, key, text);
    mayBeTaken ||= words.has(hashText(text));
  }

  pathname ||= '/';
  return mayBeTaken ? checkMatchesBack(route, pathname, params) : pathname;
}

function refuseMissing({ label }: RouteInfo, key: string, value: unknown): never {
  return fail('MISSING_PARAM', `the param "${key}" for ${label}`, value, 'Pass a value');
}

function checkSchema({ params, label }: RouteInfo, key: string, text: string): void {
  const schema = getOwn(params, key);
  if (schema && `${parse(schema, text, key, label) ?? ''}` !== text) {
    refuseValue(text, key, label, 'a value that the schema accepts');
  }
}

function encodeParam({ label }: RouteInfo, key: string, text: string, suffix: string): string {
  const encoded = encodeURIComponent(toText(text, key, label));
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
    texts[key] = getOwn(given, key)?.toString() ?? (key === '*' ? '' : undefined);
  }
  // A splat can bring a second leading slash, which would name another site.
  const pathname = built.replace(/^\/+/, '/');
  if (pathname !== built) texts['*'] = decodeURIComponent(pathname.slice(1));

  const match = matchPathname(getMatcher(route.root!), pathname);
  const isSelf = match?.route === route;
  const skipped =
    isSelf && route.paramNames.find((key) => !texts[key] && getOwn(match.params, key));
  // A twin or an index child may take the URL, so long as it reads the same values.
  const summarize = (params: Values = {}): unknown =>
    isSelf
      ? route.paramNames.map((key) => getOwn(params, key))
      : Object.values(params).filter((value) => (value ?? '') !== '');

  if (isSameJson(summarize(match?.params), summarize(readParams(route, texts)))) return pathname;
  if (skipped) refuseMissing(route, skipped, undefined);
  const fix = `It belongs to ${match?.route.label ?? 'no route'}; pass other params`;
  return fail('INVALID_PARAM', `a URL of ${route.label}`, pathname, fix);
}
