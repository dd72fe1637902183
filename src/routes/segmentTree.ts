import { spellOut, type Segment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';

/** More than any table has leaves, so that their order only ever settles a tie. */
const RANKS_PER_POINT = 4e6;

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
});

export function compile(nodes: RouteInfo[]): SegmentTree {
  const tree: SegmentTree = { trunk: createBranch(), words: new Set(), hasSuffix: false };
  let order = 0;
  nodes.forEach((route) => {
    if (route.pattern?.includes('?')) {
      for (const segments of spellOut(route.segments)) insert(tree, route, segments, order++);
    } else if (route.pattern) {
      insert(tree, route, route.segments, order++);
    }
  });
  return tree;
}

function insert(tree: SegmentTree, route: RouteInfo, segments: Segment[], order: number): void {
  const isWhole = segments === route.segments;
  let branch = tree.trunk;
  let kind: 'ends' | 'splats' = 'ends';
  // React Router's score. It counts a trailing slash, unless the pattern has optional segments.
  let score = !segments.length || (isWhole && route.pattern!.endsWith('/')) ? 2 : 0;
  segments.forEach((segment) => {
    if (segment.param === '*') {
      kind = 'splats';
      score -= 1;
    } else {
      branch = grow(tree, branch, segment);
      score += segment.text ? 11 : 4;
    }
  });

  const sibling = branch[kind];
  if (sibling || !isWhole || kind !== 'ends') route.isContested = true;
  branch[kind] = {
    route,
    // A copy lies next to its leaf in memory, which makes a match some 5% quicker.
    paramNames: isWhole ? route.paramNames.slice() : segments.flatMap(({ param }) => param ?? []),
    rank: (score + 2) * RANKS_PER_POINT - order,
    sibling,
  };
}

/** The parent's child for a segment, made if it is new. */
function grow(tree: SegmentTree, parent: Branch, segment: Segment): Branch {
  const { param, text, folded, hash } = segment;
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
    const encoded = encodeURI(text);
    if (encoded !== text) (parent.encoded ??= new Map()).set(encoded, added);
    tree.words.add(folded);
  }
  return added;
}
