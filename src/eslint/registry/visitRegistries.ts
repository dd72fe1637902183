import type { Rule } from 'eslint';
import type * as ESTree from 'estree';
import { scopedBindings } from '../syntax/bindings.js';
import type { FindBinding } from '../syntax/bindings.js';
import { calledMethod, keyName, memberChain } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { calleeName, mayBeOurs, resolveName } from '../syntax/resolveName.js';
import { resolveValue } from '../syntax/resolveValue.js';
import { mayHoldRegistry } from './readSettings.js';
import { readMember, readTree, rootMount } from './readTree.js';
import type { RouteEntry } from './readTree.js';

/** Whether `node` is a call that takes a tree and returns routes. */
export function isRegistryCall(node: Node, find: FindBinding): boolean {
  const callee = calleeName(node, find);
  return (
    mayBeOurs(callee, 'defineRoutes') ||
    callee?.name === 'addRoutes' ||
    calledMethod(node)?.name === 'concatRoutes'
  );
}

/** A listener that hands over every route declared in the linted file, once it has seen them all. */
export function visitRegistries(
  context: Rule.RuleContext,
  onRoutes: (entries: RouteEntry[]) => void,
): Rule.RuleListener {
  const find = scopedBindings(context.sourceCode);
  const entries: RouteEntry[] = [];
  const plainObjects = new Set<Node>();

  return {
    CallExpression(call) {
      entries.push(...readCall(call, find));
    },
    VariableDeclarator({ id, init }) {
      if (!init || keyName(id) !== 'routes' || !mayHoldRegistry(context)) return;
      const value = resolveValue(init, find);
      if (value.type === 'ObjectExpression') plainObjects.add(value);
    },
    'Program:exit'() {
      // A tree that is mounted somewhere has been read there, under the right parent.
      const seen = new Set(entries.flatMap(({ trees }) => trees));
      const nested = new Set<Node | undefined>(entries.flatMap(({ trees }) => trees.slice(1)));
      const plainEntries = [...plainObjects]
        .filter((object) => !seen.has(object))
        .flatMap((object) => readTree(object, rootMount({ isPlain: true }), find));
      onRoutes([...entries.filter(({ trees }) => !nested.has(trees[0])), ...plainEntries]);
    },
  };
}

function readCall(call: ESTree.CallExpression, find: FindBinding): RouteEntry[] {
  if (mayBeOurs(calleeName(call, find), 'route')) {
    // It may be mounted in another file, so its keys are unknown but its patterns are in sight.
    const member = { key: undefined, keyNode: call, value: call, isEnumMember: false };
    return readMember(member, rootMount(), find);
  }
  const [tree] = call.arguments;
  if (!tree || !isRegistryCall(call, find)) return [];
  const method = calledMethod(call);
  return method?.name === 'concatRoutes'
    ? readConcatenated(method.receiver, tree, find)
    : readTree(tree, rootMount(), find);
}

/**
 * The parent's pattern is usually in another file. So a relative pattern stays relative, with the
 * keys below the parent, and an absolute one gets the parent's keys where the call spells them out.
 */
function readConcatenated(parent: Node, tree: Node, find: FindBinding): RouteEntry[] {
  const { root, keys: parentKeys } = memberChain(parent);
  const isWholeKey = resolveName(root, find)?.name === 'routes';
  return readTree(tree, rootMount({ pattern: '' }), find).map((entry) => {
    if (!entry.pattern?.startsWith('/')) return entry;
    return {
      ...entry,
      keys: isWholeKey && entry.keys ? [...parentKeys, ...entry.keys] : undefined,
    };
  });
}
