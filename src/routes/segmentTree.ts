import { MAX_OPTIONAL_SEGMENTS, readSegment, type Segment } from './pattern.js';
import type { RouteInfo } from './routeInfo.js';

/** A point of React Router's score. No table has this many routes, so order only settles a tie. */
const POINT = 4e6;

/** One spelling of a route, with each optional segment either in or out, on its way to its branch. */
export interface Leaf {
  route: RouteInfo;
  /** The part of the pattern that lies ahead, with its first slash. */
  rest: string;
  /** The params that it has passed. */
  paramNames: string[];
  /** The higher wins: by score, and then the first declared. Above 0 once the leaf has arrived. */
  rank: number;
  /** The leaf that arrived at the same branch before it. */
  sibling: Leaf | undefined;
}

/** Most branches have one kind of child, and what isn't there costs a search no memory read. */
export interface Branch {
  /** The leaves at or below a branch that no search has reached yet. */
  waiting: Leaf[] | undefined;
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
  /** Every segment in lower case: a param that is spelt like one might reach another route. */
  words: Set<string>;
  /** A param with text after it, as in `:id.json`, might take any other route's URL. */
  hasSuffix: boolean;
}

const createBranch = (suffix = '', sibling?: Branch): Branch => ({
  waiting: [],
  statics: undefined,
  spelt: undefined,
  params: undefined,
  suffix,
  sibling,
  ends: undefined,
  splats: undefined,
});

/** A tree that is only a trunk. It grows where searches go. */
export function createTree(nodes: RouteInfo[]): SegmentTree {
  const trunk = createBranch();
  const paramNames: string[] = [];
  let source = '';
  nodes.forEach((route, order) => {
    const rest = route.pattern;
    if (!rest) return;
    trunk.waiting!.push({ route, rest, paramNames, rank: 2 * POINT - order, sibling: undefined });
    source += rest;
  });
  const words = new Set(source.toLowerCase().split(/[/?]/));
  return { trunk, words, hasSuffix: /\/:[\w-]+[^\w/?-]/.test(source) };
}

/** Gives a branch its own leaves and its children, and leaves the rest waiting in those. */
export function openBranch(branch: Branch): void {
  branch.waiting!.forEach((leaf) => descend(branch, leaf));
  branch.waiting = undefined;
}

function descend(branch: Branch, leaf: Leaf): void {
  const { route, rest } = leaf;
  if (rest.length < 2) return settle(branch, leaf);
  const slash = rest.indexOf('/', 1);
  const stop = slash < 0 ? rest.length : slash;
  const segment = readSegment(rest.slice(1, stop), route.known)!;
  const { param, text, isOptional } = segment;
  leaf.rest = rest.slice(stop);

  if (isOptional) {
    // As in React Router, earlier segments stay longest: dropping one outweighs all after it.
    const penalty = 2 ** (leaf.rest.split('?').length - MAX_OPTIONAL_SEGMENTS - 1);
    descend(branch, { ...leaf, rank: leaf.rank - penalty });
    route.isContested = true;
  }
  if (param) leaf.paramNames = [...leaf.paramNames, param];
  if (param === '*') {
    leaf.rank -= POINT;
    leaf.sibling = branch.splats;
    branch.splats = leaf;
    route.isContested = true;
  } else {
    leaf.rank += (text ? 11 : 4) * POINT;
    grow(branch, segment).waiting!.push(leaf);
  }
}

function settle(branch: Branch, leaf: Leaf): void {
  const { route, rest, rank } = leaf;
  const hasNoSegments = rank <= 2 * POINT;
  // React Router counts a trailing slash, unless the pattern has optional segments.
  if (hasNoSegments || (rest && !route.pattern!.includes('?'))) leaf.rank += 2 * POINT;
  if (branch.ends) route.isContested = true;
  leaf.sibling = branch.ends;
  branch.ends = leaf;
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
