import { getOwn } from '../json.js';
import { matchPathname, readParams } from '../matcher.js';
import type { Segment } from '../pattern.js';
import { createInfo, type RouteInfo } from '../routeInfo.js';
import { createTree } from '../segmentTree.js';
import type { Words } from './readDictionary.js';

/** A route with each optional segment either in or out, so that segments line up with a path's. */
export interface Spelling {
  route: RouteInfo;
  segments: Segment[];
  /** Whether one of the segments is the language param. */
  showsLanguage: boolean;
  /** The param's default, which is the language of a spelling that leaves the param out. */
  defaultLanguage: string | undefined;
}

/** Each way to keep or drop the optional segments. As in React Router, earlier ones stay longest. */
function spellOut(segments: Segment[]): Segment[][] {
  return segments.reduce<Segment[][]>(
    (heads, segment) =>
      heads.flatMap((head) => [[...head, segment], ...(segment.isOptional ? [head] : [])]),
    [[]],
  );
}

export function listSpellings(nodes: RouteInfo[], param: string): Spelling[] {
  return nodes.flatMap((route) => {
    if (!route.pattern) return [];
    return spellOut(route.segments).map((segments) => {
      const showsLanguage = segments.some((segment) => segment.param === param);
      const isLeftOut = !showsLanguage && route.paramNames.includes(param);
      const fallback = isLeftOut ? getOwn(readParams(route, {}), param) : undefined;
      return { route, segments, showsLanguage, defaultLanguage: fallback?.toString() };
    });
  });
}

/** The spelling's segments as the address bar has them in one language. */
export function translate(spelling: Spelling, language: string, words: Words): Segment[] {
  if (!spelling.showsLanguage && spelling.defaultLanguage !== language) return spelling.segments;
  return spelling.segments.map((segment) => {
    const text = segment.param ? undefined : words.get(segment.text.toLowerCase());
    return text ? { ...segment, text } : segment;
  });
}

export function toPattern(segments: Segment[]): string {
  const prefix = ({ param }: Segment): string => (param === '*' ? '*' : param ? `:${param}` : '');
  return `/${segments.map((segment) => prefix(segment) + segment.text).join('/')}`;
}

export interface SpellingMatch {
  spelling: Spelling;
  language: string | undefined;
}

/** Matches pathnames against the spellings, each written as `write` says. */
export function createSpellingMatcher(
  spellings: Spelling[],
  param: string,
  write: (spelling: Spelling) => Segment[],
): (pathname: string) => SpellingMatch | undefined {
  const byStandIn = new Map<RouteInfo, Spelling>();
  for (const spelling of spellings) {
    const { name, pattern, params } = spelling.route;
    // A trailing slash counts in the ranking, unless the pattern has optional segments.
    const slash = /^[^?]+\/$/.test(pattern!) ? '/' : '';
    const written = toPattern(write(spelling)) + slash;
    byStandIn.set(createInfo(name, { pattern: written, params }), spelling);
  }
  const tree = createTree([...byStandIn.keys()]);

  return (pathname) => {
    const match = matchPathname(tree, pathname);
    if (!match) return undefined;
    const language = getOwn(match.params, param)?.toString();
    return { spelling: byStandIn.get(match.route)!, language };
  };
}

/** Puts the words of `to` where they differ from those of `from`. Params stay as they are. */
export function replaceWords(pathname: string, from: Segment[], to: Segment[]): string {
  const texts = pathname.split('/');
  to.forEach(({ text }, position) => {
    if (text !== from[position]!.text) texts[position + 1] = encodeURI(text);
  });
  return texts.join('/');
}
