import { intern, spellOut, type Segment } from './pattern.js';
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
  params: Branch | undefined;
  ends: Leaf | undefined;
  splats: Leaf | undefined;
  /** The best rank at or below this branch. A search that has already beaten it turns back. */
  topRank: number;
}

export interface SegmentTree {
  trunk: Branch;
  /** The hash of every static segment: a param spelt like one might reach another route. */
  words: Set<number>;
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
  topRank: 0,
});

export function compile(nodes: RouteInfo[]): SegmentTree {
  const tree: SegmentTree = {
    trunk: createBranch(),
    words: new Set(),
    hasSuffix: false,
  };
  const spellings = nodes.flatMap((route) =>
    route.pattern ? spellOut(route.segments).map((segments) => ({ route, segments })) : [],
  );
  spellings.forEach(({ route, segments }, order) => {
    insert(tree, route, segments, (score(route, segments) + 2) * spellings.length - order);
  });
  return tree;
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
  const added = createBranch(intern(text.toLowerCase()), first);
  if (isParam) parent.params = added;
  else (parent.statics ??= new Map()).set(hash, added);
  return added;
}

/** React Router's score, which is at least -1. */
function score({ pattern }: RouteInfo, segments: Segment[]): number {
  // It counts a trailing slash too, and drops that from a pattern with optional segments.
  const slash = !segments.length || /^[^?]*\/$/.test(pattern!) ? 2 : 0;
  return segments.reduce(
    (sum, { param, text }) => sum + (param === '*' ? -1 : text ? 11 : 4),
    slash,
  );
}

function insert(tree: SegmentTree, route: RouteInfo, segments: Segment[], rank: number): void {
  let branch = tree.trunk;
  let kind: 'ends' | 'splats' = 'ends';
  branch.topRank = Math.max(branch.topRank, rank);
  for (const { param, text } of segments) {
    if (param === '*') {
      kind = 'splats';
      break;
    }
    if (!param) tree.words.add(hashText(text));
    else if (text) tree.hasSuffix = true;
    branch = grow(branch, text, !!param);
    branch.topRank = Math.max(branch.topRank, rank);
  }

  const sibling = branch[kind];
  if (sibling || /[?*]/.test(route.pattern!)) route.isContested = true;
  branch[kind] = {
    route,
    paramNames: segments.flatMap((segment) => segment.param ?? []),
    rank,
    sibling,
  };
}
