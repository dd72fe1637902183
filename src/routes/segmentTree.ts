import { getSegment, sliceSegment, type Segment } from './pattern.js';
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

/** A route on its way down the tree. */
interface Cursor {
  route: RouteInfo;
  /** Its rank before its segments have counted. */
  rank: number;
  /** Where the next segment begins in its pattern. */
  start: number;
}

/** Most branches have one kind of child, and what isn't there costs a search no memory read. */
export interface Branch {
  /** The routes that have come this far and no further. Unfold them before reading the rest. */
  waiting: Cursor[] | undefined;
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

/** It grows where searches go, so that an app pays only for the routes that it visits. */
export interface SegmentTree {
  trunk: Branch;
  /** The routes that are known to have no twin ahead of them. */
  unopposed: Set<RouteInfo>;
}

const createBranch = (suffix = '', sibling?: Branch): Branch => ({
  waiting: undefined,
  statics: undefined,
  spelt: undefined,
  params: undefined,
  suffix,
  sibling,
  ends: undefined,
  splats: undefined,
});

export function createTree(nodes: RouteInfo[]): SegmentTree {
  const trunk = createBranch();
  trunk.waiting = nodes.map((route, order) => ({ route, rank: 2 * POINT - order, start: 1 }));
  return { trunk, unopposed: new Set() };
}

/** Moves the routes that wait on a branch one segment down. One that ends or forks there goes in. */
export function unfold(tree: SegmentTree, branch: Branch): void {
  branch.waiting!.forEach((cursor) => {
    const { route } = cursor;
    if (!route.pattern) return;
    const source = sliceSegment(route.pattern, cursor.start);
    const segment = getSegment(source, route.known);
    cursor.start += source.length + 1;
    if (!segment || segment.isOptional || source === '*') {
      insert(tree, tree.trunk, route, 0, route.paramNames, cursor.rank, 1 / 2);
    } else {
      (grow(branch, segment).waiting ??= []).push(cursor);
    }
  });
  branch.waiting = undefined;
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
    }
    if (param === '*') {
      isSplat = true;
      rank -= POINT;
    } else {
      branch = grow(branch, segment);
      rank += (text ? 11 : 4) * POINT;
    }
  }

  const leaf: Leaf = { route, paramNames, rank, sibling: isSplat ? branch.splats : branch.ends };
  if (!leaf.sibling) tree.unopposed.add(route);
  if (isSplat) branch.splats = leaf;
  else branch.ends = leaf;
  // React Router counts a trailing slash, unless the pattern has optional segments.
  const hasSlash = pattern!.endsWith('/') && !pattern!.includes('?');
  if (!isSplat && (hasSlash || rank <= 2 * POINT)) leaf.rank += 2 * POINT;
}

/** The parent's child for a segment, made if it is new. */
function grow(parent: Branch, { param, text }: Segment): Branch {
  const folded = text.toLowerCase();
  let child = param ? parent.params : parent.statics?.get(folded);
  while (param && child && child.suffix !== folded) child = child.sibling;
  if (child) return child;
  if (param) return (parent.params = createBranch(folded, parent.params));

  child = createBranch();
  (parent.statics ??= new Map()).set(folded, child);
  (parent.spelt ??= new Map()).set(encodeURI(text), child);
  return child;
}
