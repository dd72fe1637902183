import { spellOut, type Segment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';

/** One spelling of a route: each of its optional segments is either in or out. */
export interface Leaf {
  route: RouteInfo;
  paramNames: string[];
  /** Above 0. The higher wins: by score, and then the first declared. */
  rank: number;
  /** The leaf that ended on the same branch before it. */
  sibling: Leaf | undefined;
}

/** Most branches have one kind of child, and what isn't there costs a search no memory read. */
export interface Branch {
  /** A static segment, or the text after a param, in lower case. */
  text: string;
  /** The next param of the same parent, or its next static segment with the same hash. */
  sibling: Branch | undefined;
  statics: Map<number, Branch> | undefined;
  /** The static segments that a URL encodes, by that form, as decoding costs more than a match. */
  encoded: Map<string, Branch> | undefined;
  params: Branch | undefined;
  ends: Leaf | undefined;
  splats: Leaf | undefined;
  /** The best rank at or below this branch. A search that has already beaten it turns back. */
  topRank: number;
}

export interface SegmentTree {
  trunk: Branch;
  /** Every static segment in lower case: a param spelt like one might reach another route. */
  words: Set<string>;
  /** A param with text after it, as in `:id.json`, might take any other route's URL. */
  hasSuffix: boolean;
}

const createBranch = (text = '', sibling?: Branch): Branch => ({
  text,
  sibling,
  statics: undefined,
  encoded: undefined,
  params: undefined,
  ends: undefined,
  splats: undefined,
  topRank: 0,
});

export function compile(nodes: RouteInfo[]): SegmentTree {
  const tree: SegmentTree = { trunk: createBranch(), words: new Set(), hasSuffix: false };
  const spellings: { route: RouteInfo; segments: Segment[] }[] = [];
  nodes.forEach((route) => {
    if (route.pattern?.includes('?')) {
      for (const segments of spellOut(route.segments)) spellings.push({ route, segments });
    } else if (route.pattern) {
      spellings.push({ route, segments: route.segments });
    }
  });
  spellings.forEach(({ route, segments }, order) => {
    insert(tree, route, segments, (score(route, segments) + 2) * spellings.length - order);
  });
  return tree;
}

/** React Router's score, which is at least -1. */
function score({ pattern }: RouteInfo, segments: Segment[]): number {
  // It counts a trailing slash too, and drops that from a pattern with optional segments.
  const slash = !segments.length || (pattern!.endsWith('/') && !pattern!.includes('?')) ? 2 : 0;
  return segments.reduce(
    (sum, { param, text }) => sum + (param === '*' ? -1 : text ? 11 : 4),
    slash,
  );
}

function insert(tree: SegmentTree, route: RouteInfo, segments: Segment[], rank: number): void {
  let branch = tree.trunk;
  let kind: 'ends' | 'splats' = 'ends';
  if (rank > branch.topRank) branch.topRank = rank;
  segments.forEach((segment) => {
    if (segment.param === '*') kind = 'splats';
    else branch = grow(tree, branch, segment);
    if (rank > branch.topRank) branch.topRank = rank;
  });

  const sibling = branch[kind];
  const isWhole = segments === route.segments;
  if (sibling || !isWhole || kind !== 'ends') route.isContested = true;
  const paramNames = isWhole
    ? route.paramNames
    : segments.flatMap((segment) => segment.param ?? []);
  branch[kind] = { route, paramNames, rank, sibling };
}

/** The parent's child for a segment, made if it is new. */
function grow(tree: SegmentTree, parent: Branch, segment: Segment): Branch {
  const { param, text, encoded, folded, hash } = segment;
  const first = param ? parent.params : parent.statics?.get(hash);
  for (let child = first; child; child = child.sibling) {
    if (child.text === folded) return child;
  }

  const added = createBranch(folded, first);
  if (param) {
    parent.params = added;
    if (text) tree.hasSuffix = true;
  } else {
    (parent.statics ??= new Map()).set(hash, added);
    if (encoded !== text) (parent.encoded ??= new Map()).set(encoded, added);
    tree.words.add(folded);
  }
  return added;
}
