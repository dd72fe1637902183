import type { KnownRoute } from '../registry/readRegistryFile.js';
import { segmentsOf } from '../registry/segments.js';
import type { Segment } from '../registry/segments.js';
import type { StringPart } from '../syntax/stringParts.js';
import { decodeExactly, textOf } from './splitUrl.js';

/** What a segment adds to a route's rank in the library's matcher. */
const SCORES = { static: 11, param: 4, splat: -1 };

interface Fit {
  score: number;
  /** Decoded text or an expression, by param. Missing where no values build this very path. */
  values: [name: string, value: StringPart][] | undefined;
}

export interface RouteMatch {
  route: KnownRoute;
  values: [name: string, value: StringPart][];
}

/**
 * The route that the library would match, provided that building it gives the path back letter for
 * letter. A runner-up is never offered: it would name a page that the link doesn't open.
 */
export function matchRoute(path: StringPart[][], routes: KnownRoute[]): RouteMatch | undefined {
  // No built URL has an empty segment or a dot segment.
  if (path.map(textOf).some((text) => text === '' || text === '.' || text === '..'))
    return undefined;

  let best: (Fit & { route: KnownRoute }) | undefined;
  for (const route of routes) {
    for (const fit of fits(segmentsOf(route.pattern), path)) {
      const winsTie = fit.score === best?.score && isIndexOf(route, best.route);
      if (!best || fit.score > best.score || winsTie) best = { ...fit, route };
    }
  }
  if (!best?.values) return undefined;
  const { route, values } = best;
  // A link that lands on the site's catch-all is broken, and naming a route would hide that.
  const isNotFound = route.pattern === '/*';
  const addsSlash = route.pattern !== '/' && route.pattern.endsWith('/');
  return isNotFound || addsSlash ? undefined : { route, values };
}

function isIndexOf(child: KnownRoute, parent: KnownRoute): boolean {
  const indexName = [...parent.keys, 'index'].join('.');
  return child.pattern === parent.pattern && child.keys.join('.') === indexName;
}

/** Every way to lay a pattern over a path, those that fill the earlier optional segments first. */
function fits(pattern: Segment[], path: StringPart[][]): Fit[] {
  const [segment, ...laterSegments] = pattern;
  const [parts, ...laterParts] = path;
  if (!segment) return parts ? [] : [{ score: 0, values: [] }];
  if (segment.kind === 'splat') return [{ score: SCORES.splat, values: splatValues(path) }];

  const head = parts && fitSegment(segment, parts);
  const present = head
    ? fits(laterSegments, laterParts).map((rest) => ({
        score: head.score + rest.score,
        values: head.values && rest.values && [...head.values, ...rest.values],
      }))
    : [];
  const absent = segment.isOptional ? fits(laterSegments, path) : [];
  // A built URL always has its optional static segments.
  const isBuildable = segment.kind === 'param';
  return [...present, ...absent.map((fit) => (isBuildable ? fit : { ...fit, values: undefined }))];
}

function fitSegment(
  segment: Exclude<Segment, { kind: 'splat' }>,
  parts: StringPart[],
): Fit | undefined {
  if (segment.kind === 'static') {
    const text = textOf(parts) ?? '';
    const decoded = decodeExactly(text) ?? text;
    if (decoded.toLowerCase() !== segment.text.toLowerCase()) return undefined;
    const isExact = text === segment.text || text === encodeURI(segment.text);
    return { score: SCORES.static, values: isExact ? [] : undefined };
  }

  const stem = withoutSuffix(parts, segment.suffix);
  if (!stem?.length) return undefined;
  const value = paramValue(stem);
  return {
    score: segment.suffix ? SCORES.static : SCORES.param,
    values: value === undefined ? undefined : [[segment.name, value]],
  };
}

function withoutSuffix(parts: StringPart[], suffix: string): StringPart[] | undefined {
  if (suffix === '') return parts;
  const last = parts.at(-1);
  if (typeof last !== 'string' || !last.endsWith(suffix)) return undefined;
  return [...parts.slice(0, -1), last.slice(0, -suffix.length)].filter((part) => part !== '');
}

/** Text and an expression in one segment, as in `${id}${query}`, may hide anything. */
function paramValue(parts: StringPart[]): StringPart | undefined {
  const [only] = parts;
  if (parts.length !== 1) return undefined;
  return typeof only === 'string' ? decodeExactly(only) : only;
}

function splatValues(path: StringPart[][]): Fit['values'] {
  const values = path.map(paramValue);
  const [only] = values;
  if (values.length === 1 && typeof only === 'object') return [['*', only]];
  const isText = values.every((value) => typeof value === 'string' && !value.includes('/'));
  return isText ? [['*', values.join('/')]] : undefined;
}
