import { joinPatterns } from '../../routes/pattern.js';
import type { FindBinding } from '../syntax/bindings.js';
import { staticString } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { calleeName, mayBeOurs } from '../syntax/resolveName.js';
import { membersOf, resolveValue } from '../syntax/resolveValue.js';
import type { Member } from '../syntax/resolveValue.js';
import { startsAbsolutePath } from '../syntax/stringParts.js';
import { readSchemas } from './readSchemas.js';
import type { Schemas } from './readSchemas.js';

/** One route as its source spells it. A subtree that is mounted twice gives each route twice. */
export interface RouteEntry {
  /** Missing where a key on the way is computed. */
  keys: string[] | undefined;
  keyNode: Node;
  isEnumMember: boolean;
  /** Joined to its parents' patterns. Missing where some of that isn't fixed text. */
  pattern: string | undefined;
  /** The expressions written for its own pattern and its `redirectTo`. */
  written: Node[];
  /** A bare value in a plain object, which need not be a pattern at all. */
  isPlain: boolean;
  params: Schemas;
  query: Schemas;
  /** The objects and enums around it, outermost first. */
  trees: Node[];
}

/** What a tree takes from the place where it is mounted. */
export type Mount = Pick<RouteEntry, 'keys' | 'pattern' | 'isPlain' | 'params' | 'query' | 'trees'>;

export function rootMount(overrides: Partial<Mount> = {}): Mount {
  const schemas = { params: new Map(), query: new Map() };
  return { keys: [], pattern: '/', isPlain: false, trees: [], ...schemas, ...overrides };
}

/** Lists the routes of an object or an enum in the library's order: children before their parent. */
export function readTree(expression: Node, mount: Mount, find: FindBinding): RouteEntry[] {
  const tree = resolveValue(expression, find);
  if (mount.trees.includes(tree)) return [];
  const inside = { ...mount, trees: [...mount.trees, tree] };
  return (membersOf(tree, find) ?? []).flatMap((member) => readMember(member, inside, find));
}

export function readMember(member: Member, parent: Mount, find: FindBinding): RouteEntry[] {
  const { key, keyNode, isEnumMember } = member;
  const keys = parent.keys && key !== undefined ? [...parent.keys, key] : undefined;
  const value = resolveValue(member.value, find);
  const place = { ...parent, keys, keyNode, isEnumMember };

  if (value.type === 'ObjectExpression' || value.type === 'TSEnumDeclaration') {
    return readTree(value, place, find);
  }
  if (value.type === 'CallExpression' && mayBeOurs(calleeName(value, find), 'defineRoutes')) {
    // A registry that is mounted in another has had its patterns joined to the root already.
    const [tree] = value.arguments;
    return tree ? readTree(tree, { ...place, pattern: '/' }, find) : [];
  }
  if (value.type !== 'CallExpression' || calleeName(value, find)?.name !== 'route') {
    const text = staticString(value);
    const isPattern = !parent.isPlain || text === '*' || startsAbsolutePath(text);
    const pattern = isPattern ? joinKnown(parent.pattern, text) : undefined;
    return [{ ...place, pattern, written: [value] }];
  }

  const [first, options, children] = value.arguments;
  if (!first) return [];
  const ownPattern = resolveValue(first, find);
  const redirect = options && membersOf(options, find)?.find((field) => field.key === 'redirectTo');
  const entry: RouteEntry = {
    ...place,
    isPlain: false,
    pattern: joinKnown(parent.pattern, staticString(ownPattern)),
    written: redirect ? [ownPattern, resolveValue(redirect.value, find)] : [ownPattern],
    params: readSchemas(options, 'params', parent.params, find),
    query: readSchemas(options, 'query', parent.query, find),
  };
  return [...(children ? readTree(children, entry, find) : []), entry];
}

/** The parent's pattern is `''` where it is in another file, and then a relative one stays so. */
function joinKnown(parent: string | undefined, own: string | undefined): string | undefined {
  if (own === undefined || own.startsWith('/') || parent === '') return own;
  return parent === undefined ? undefined : joinPatterns(parent, own);
}
