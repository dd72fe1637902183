import { decode } from './encoding.js';
import { getOwn, type Values } from './json.js';
import type { Segment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';
import { parse } from './schema.js';

/** One spelling of a route: each of its optional segments is either in or out. */
interface Leaf {
  route: RouteInfo;
  paramNames: string[];
  /** React Router's score, less a fraction that lets the first declared win a tie. */
  rank: number;
}

interface Branch {
  statics: Map<string, Branch>;
  /** By the text after the param, which is `''` for a bare one. */
  params: Map<string, Branch>;
  ends: Leaf[];
  splats: Leaf[];
  /** The best rank at or below this branch. A search that has already beaten it turns back. */
  topRank: number;
}

export interface Matcher {
  trunk: Branch;
  /** Every static segment: a param spelt like one might reach another route. */
  words: Set<string>;
  /** A param with text after it, as in `:id.json`, might take any other route's URL. */
  hasSuffix: boolean;
  /** The routes that can lose a URL of their own, whatever its params. */
  contested: Set<RouteInfo>;
}

export interface PathMatch {
  route: RouteInfo;
  params: Values;
}

const createBranch = (): Branch => ({
  statics: new Map(),
  params: new Map(),
  ends: [],
  splats: [],
  topRank: -Infinity,
});

/** The segment tree of the routes in a node. It is compiled on first use. */
export function getMatcher(tree: Pick<RouteInfo, 'nodes' | 'matcher'>): Matcher {
  return (tree.matcher ??= compile(tree.nodes));
}

function compile(nodes: RouteInfo[]): Matcher {
  const matcher: Matcher = {
    trunk: createBranch(),
    words: new Set(),
    hasSuffix: false,
    contested: new Set(),
  };
  let order = 0;
  for (const route of nodes) {
    if (!route.pattern) continue;
    for (const spelling of spellOut(route.segments)) insert(matcher, route, spelling, order++);
  }
  return matcher;
}

/** In React Router's order: spellings that keep the earlier segments come first. */
function spellOut(segments: Segment[]): Segment[][] {
  return segments.reduce<Segment[][]>(
    (heads, segment) =>
      heads.flatMap((head) => [[...head, segment], ...(segment.isOptional ? [head] : [])]),
    [[]],
  );
}

function insert(matcher: Matcher, route: RouteInfo, segments: Segment[], order: number): void {
  let branch = matcher.trunk;
  let leaves = branch.ends;
  // React Router scores a trailing slash too, and drops it from a pattern with optional segments.
  const hasSlash = !segments.length || /^[^?]*\/$/.test(route.pattern!);
  let rank = (hasSlash ? 2 : 0) - order / 2 ** 32;
  const trail = [branch];

  for (const { param, text, isOptional } of segments) {
    if (isOptional || param === '*') matcher.contested.add(route);
    if (param === '*') {
      rank -= 1;
      leaves = branch.splats;
      break;
    }
    const word = text.toLowerCase();
    const children = param ? branch.params : branch.statics;
    if (!children.has(word)) children.set(word, createBranch());
    if (!param) matcher.words.add(word);
    else if (word) matcher.hasSuffix = true;
    rank += word ? 11 : 4;
    branch = children.get(word)!;
    leaves = branch.ends;
    trail.push(branch);
  }

  const paramNames = segments.flatMap((segment) => segment.param ?? []);
  if (leaves.push({ route, paramNames, rank }) > 1) matcher.contested.add(route);
  for (const passed of trail) passed.topRank = Math.max(passed.topRank, rank);
}

/** Puts the texts of a route's params through its schemas. `undefined` if one is turned down. */
export function readParams(route: RouteInfo, params: Values): Values | undefined {
  for (const key in route.params) {
    const text = getOwn(params, key);
    const value = parse(route.params[key]!, text, key, route.label);
    if (value !== undefined) params[key] = value;
    else if (text !== undefined) return undefined;
  }
  return params;
}

export function matchPathname({ trunk }: Matcher, pathname: string): PathMatch | undefined {
  const texts: string[] = [];
  let best: PathMatch | undefined;
  let bestRank = -Infinity;
  let end = pathname.length;
  while (pathname[end - 1] === '/') end--;

  function offer(leaves: Leaf[]): void {
    for (const { route, paramNames, rank } of leaves) {
      if (rank < bestRank) continue;
      const params: Values = {};
      for (let i = 0; i < paramNames.length; i++) params[paramNames[i]!] = texts[i];
      if (readParams(route, params)) {
        best = { route, params };
        bestRank = rank;
      }
    }
  }

  /** `start` is where the next segment begins, and `count` how many params came before it. */
  function search(branch: Branch, start: number, count: number): void {
    if (branch.topRank < bestRank) return;
    if (start > end) {
      offer(branch.ends);
    } else {
      let stop = pathname.indexOf('/', start);
      if (stop < 0) stop = end;
      const text = decode(pathname.slice(start, stop));
      const { statics, params } = branch;
      const child = statics.size && (statics.get(text) ?? statics.get(text.toLowerCase()));
      if (child) search(child, stop + 1, count);
      for (const [suffix, next] of params) {
        const length = text.length - suffix.length;
        if (length > 0 && (!suffix || text.slice(length).toLowerCase() === suffix)) {
          texts[count] = text.slice(0, length);
          search(next, stop + 1, count + 1);
        }
      }
    }
    if (branch.splats.length) {
      texts[count] = pathname.slice(start).split('/').map(decode).join('/');
      offer(branch.splats);
    }
  }

  if (pathname[0] === '/') search(trunk, 1, 0);
  return best;
}
