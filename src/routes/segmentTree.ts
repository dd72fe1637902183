import type { Segment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';

/** A point of React Router's score. No table has this many routes, so order only settles a tie. */
const POINT = 4e6;

/** One spelling of a route, with each optional segment either in or out. */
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
  /** The static segments, in lower case. */
  statics: Map<string, Branch> | undefined;
  /** The same as they stand in a built URL, because decoding costs more than a match. */
  spelt: Map<string, Branch> | undefined;
  params: Branch | undefined;
  /** The text after the param that leads here, in lower case. */
  suffix: string;
  /** The next param of the same parent. */
  sibling: Branch | undefined;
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

const createBranch = (suffix = '', sibling?: Branch): Branch => ({
  statics: undefined,
  spelt: undefined,
  params: undefined,
  suffix,
  sibling,
  ends: undefined,
  splats: undefined,
});

export function createTree(nodes: RouteInfo[]): SegmentTree {
  const tree: SegmentTree = { trunk: createBranch(), words: new Set(), hasSuffix: false };
  nodes.forEach((route, order) => {
    if (route.pattern)
      insert(tree, tree.trunk, route, 0, route.paramNames, 2 * POINT - order, 1 / 2);
  });
  return tree;
}

/** Takes a route down from its segment at `position`. Dropping an optional one costs `penalty`. */
function insert(
  tree: SegmentTree,
  branch: Branch,
  route: RouteInfo,
  position: number,
  paramNames: string[],
  rank: number,
  penalty: number,
): void {
  const { segments, pattern } = route;
  let isSplat = false;
  for (let segment; (segment = segments[position++]);) {
    const { param, text, isOptional } = segment;
    if (isOptional) {
      const others = paramNames.filter((name) => name !== param);
      // As in React Router, earlier segments stay longest: dropping one outweighs all after it.
      insert(tree, branch, route, position, others, rank - penalty, (penalty /= 2));
      route.isContested = true;
    }
    if (param === '*') {
      isSplat = true;
      rank -= POINT;
    } else {
      branch = grow(tree, branch, segment);
      rank += (text ? 11 : 4) * POINT;
    }
  }

  const leaf: Leaf = { route, paramNames, rank, sibling: isSplat ? branch.splats : branch.ends };
  if (leaf.sibling || isSplat) route.isContested = true;
  if (isSplat) branch.splats = leaf;
  else branch.ends = leaf;
  // React Router counts a trailing slash, unless the pattern has optional segments.
  const hasSlash = pattern!.endsWith('/') && !pattern!.includes('?');
  if (!isSplat && (hasSlash || rank <= 2 * POINT)) leaf.rank += 2 * POINT;
}

/** The parent's child for a segment, made if it is new. */
function grow(tree: SegmentTree, parent: Branch, { param, text }: Segment): Branch {
  const folded = text.toLowerCase();
  let child = param ? parent.params : parent.statics?.get(folded);
  while (param && child && child.suffix !== folded) child = child.sibling;
  if (child) return child;
  if (param) {
    if (text) tree.hasSuffix = true;
    return (parent.params = createBranch(folded, parent.params));
  }

  child = createBranch();
  tree.words.add(folded);
  (parent.statics ??= new Map()).set(folded, child);
  (parent.spelt ??= new Map()).set(encodeURI(text), child);
  return child;
}
