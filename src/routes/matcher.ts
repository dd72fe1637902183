import { decode } from './encoding.js';
import { getOwn, type Values } from './json.js';
import { sliceSegment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';
import { parse } from './schema.js';
import { createTree, unfold, type Branch, type Leaf, type SegmentTree } from './segmentTree.js';

export interface PathMatch {
  route: RouteInfo;
  params: Values;
  /** The params that the URL spelt, without those that a schema's default filled in. */
  paramNames: string[];
}

/** One walk down the segment tree, with the best match so far. */
interface Search {
  tree: SegmentTree;
  pathname: string;
  /** Where the trailing slashes begin. */
  end: number;
  /** The params met on the way to the current branch. */
  texts: string[];
  best: PathMatch | undefined;
  bestRank: number;
}

/** The segment tree of the routes in a node. It is made on first use. */
export function getMatcher(tree: Pick<RouteInfo, 'nodes' | 'matcher'>): SegmentTree {
  return (tree.matcher ??= createTree(tree.nodes)) as SegmentTree;
}

export function matchPathname(tree: SegmentTree, pathname: string): PathMatch | undefined {
  let end = pathname.length;
  while (end && pathname[end - 1] === '/') end--;
  // Room for three params spares most searches from growing the array.
  const texts = ['', '', ''];
  const search: Search = { tree, pathname, end, texts, best: undefined, bestRank: 0 };
  if (pathname[0] === '/') walk(search, tree.trunk, 1, 0);
  return search.best;
}

/** `start` is where the next segment begins, and `count` how many params came before it. */
function walk(search: Search, branch: Branch, start: number, count: number): void {
  if (branch.waiting) unfold(search.tree, branch);
  const { pathname, end, texts } = search;
  const { statics, params, ends, splats } = branch;

  if (start <= end) {
    const written = sliceSegment(pathname, start);
    const rest = start + written.length + 1;
    const spelt = branch.spelt?.get(written);
    const text = params || !spelt ? decode(written) : written;

    const next = spelt ?? statics?.get(text.toLowerCase());
    if (next) walk(search, next, rest, count);
    for (let child = params; child; child = child.sibling) {
      texts[count] = child.suffix ? cutSuffix(text, child.suffix) : text;
      if (texts[count]) walk(search, child, rest, count + 1);
    }
  } else if (ends) {
    offer(search, ends);
  }
  if (splats) offer(search, splats, start);
}

/** The text before the suffix, or `''` if it doesn't end so. */
function cutSuffix(text: string, suffix: string): string {
  return text.slice(-suffix.length).toLowerCase() === suffix ? text.slice(0, -suffix.length) : '';
}

/** `splatStart` is where the rest of the pathname begins, for leaves that end in a splat. */
function offer(search: Search, first: Leaf, splatStart?: number): void {
  for (let leaf: Leaf | undefined = first; leaf; leaf = leaf.sibling) {
    const { route, paramNames, rank } = leaf;
    if (rank < search.bestRank) continue;
    const params: Values = {};
    for (let i = 0; i < paramNames.length; i++) params[paramNames[i]!] = search.texts[i];
    if (splatStart) params['*'] = decodeSplat(search.pathname.slice(splatStart));
    if (readParams(route, params)) {
      search.best = { route, params, paramNames };
      search.bestRank = rank;
    }
  }
}

function decodeSplat(written: string): string {
  return written.split('/').map(decode).join('/');
}

/** Puts the texts of a route's params through its schemas. `undefined` if one is turned down. */
export function readParams(
  { params: schemas, label }: RouteInfo,
  params: Values,
): Values | undefined {
  if (!schemas) return params;
  for (const key of Object.keys(schemas)) {
    const text = getOwn(params, key);
    const value = parse(schemas[key]!, text, key, label);
    if (value !== undefined) params[key] = value;
    else if (text !== undefined) return undefined;
  }
  return params;
}
