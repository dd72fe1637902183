import type { Segment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';

/** One spelling of a route: each of its optional segments is either in or out. */
export interface Leaf {
  route: RouteInfo;
  paramNames: string[];
  /** React Router's score, less a fraction that lets the first declared win a tie. */
  rank: number;
}

/** Most branches have one kind of child, and what isn't there costs a search no memory read. */
export interface Branch {
  /** A static segment, or the text after a param, in lower case. */
  text: string;
  /** The next param of the same parent, or its next static segment with the same hash. */
  sibling: Branch | undefined;
  statics: Map<number, Branch> | undefined;
  params: Branch | undefined;
  ends: Leaf[] | undefined;
  splats: Leaf[] | undefined;
  /** The best rank at or below this branch. A search that has already beaten it turns back. */
  topRank: number;
}

export interface SegmentTree {
  trunk: Branch;
  /** Every static segment: a param spelt like one might reach another route. */
  words: Set<string>;
  /** A param with text after it, as in `:id.json`, might take any other route's URL. */
  hasSuffix: boolean;
}

const createBranch = (text = '', sibling?: Branch): Branch => ({
  text,
  sibling,
  statics: undefined,
  params: undefined,
  ends: undefined,
  splats: undefined,
  topRank: -Infinity,
});

export function compile(nodes: RouteInfo[]): SegmentTree {
  const tree: SegmentTree = {
    trunk: createBranch(),
    words: new Set(),
    hasSuffix: false,
  };
  let order = 0;
  for (const route of nodes) {
    if (!route.pattern) continue;
    for (const spelling of spellOut(route.segments)) insert(tree, route, spelling, order++);
  }
  return tree;
}

/** In React Router's order: spellings that keep the earlier segments come first. */
function spellOut(segments: Segment[]): Segment[][] {
  return segments.reduce<Segment[][]>(
    (heads, segment) =>
      heads.flatMap((head) => [[...head, segment], ...(segment.isOptional ? [head] : [])]),
    [[]],
  );
}

/**
 * Ignores case, and all but ASCII. A map keyed by this is quicker than one keyed by the text,
 * and a segment that isn't in it needs no second try in lower case.
 */
export function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 128) hash = (hash * 31 + (code | 32)) & 0xffffff;
  }
  return hash;
}

/** The parent's child for a segment, made if it is new. */
function grow(parent: Branch, text: string, isParam: boolean): Branch {
  const hash = hashText(text);
  const first = isParam ? parent.params : parent.statics?.get(hash);
  for (let child = first; child; child = child.sibling) {
    if (child.text === text.toLowerCase()) return child;
  }
  const added = createBranch(text.toLowerCase(), first);
  if (isParam) parent.params = added;
  else (parent.statics ??= new Map()).set(hash, added);
  return added;
}

function insert(tree: SegmentTree, route: RouteInfo, segments: Segment[], order: number): void {
  let branch = tree.trunk;
  let kind: 'ends' | 'splats' = 'ends';
  // React Router scores a trailing slash too, and drops it from a pattern with optional segments.
  const hasSlash = !segments.length || /^[^?]*\/$/.test(route.pattern!);
  let rank = (hasSlash ? 2 : 0) - order / 2 ** 32;
  const trail = [branch];

  for (const { param, text } of segments) {
    const word = text.toLowerCase();
    if (param === '*') {
      kind = 'splats';
      rank -= 1;
    } else {
      if (!param) tree.words.add(word);
      else if (word) tree.hasSuffix = true;
      rank += word ? 11 : 4;
      trail.push((branch = grow(branch, text, !!param)));
    }
  }

  const paramNames = segments.flatMap((segment) => segment.param ?? []);
  if (branch[kind] || /[?*]/.test(route.pattern!)) route.isContested = true;
  branch[kind] = [...(branch[kind] ?? []), { route, paramNames, rank }];
  for (const passed of trail) passed.topRank = Math.max(passed.topRank, rank);
}
