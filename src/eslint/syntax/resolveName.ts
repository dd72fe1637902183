import type { FindBinding } from './bindings.js';
import { isFunction, keyName, unwrap } from './nodes.js';
import type { Node } from './nodes.js';

export const PACKAGE_NAME = 'redux-named-routes';

/** The name that something had before this file renamed it. */
export type OriginalName =
  { name: string; origin: 'import'; source: string } | { name: string; origin: 'global' | 'local' };

/** Sees through renamed imports, namespaces, `require`, destructuring and constant aliases. */
export function resolveName(
  expression: Node,
  find: FindBinding,
  trail: Node[] = [],
): OriginalName | undefined {
  const node = unwrap(expression);
  if (trail.includes(node)) return undefined;

  if (node.type === 'MemberExpression') {
    return memberName(node.object, keyName(node.property, node.computed), find);
  }
  if (node.type === 'JSXMemberExpression') return memberName(node.object, node.property.name, find);
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;

  const binding = find(node.name, node);
  switch (binding.kind) {
    case 'global':
      return { name: node.name, origin: 'global' };
    case 'import': {
      const isUnnamed = binding.name === 'default' || binding.name === '*';
      return {
        name: isUnnamed ? node.name : binding.name,
        origin: 'import',
        source: binding.source,
      };
    }
    case 'constant':
      // The file's own function only happens to share a name with one that the rules know.
      if (isFunction(unwrap(binding.value))) return undefined;
      return (
        resolveName(binding.value, find, [...trail, node]) ?? { name: node.name, origin: 'local' }
      );
    case 'variable':
      return binding.key !== undefined && binding.initial
        ? memberName(binding.initial, binding.key, find)
        : { name: binding.key ?? node.name, origin: 'local' };
    case 'other':
      return undefined;
  }
}

function memberName(
  object: Node,
  name: string | undefined,
  find: FindBinding,
): OriginalName | undefined {
  if (name === undefined) return undefined;
  const owner = unwrap(object);
  if (owner.type === 'Identifier' || owner.type === 'JSXIdentifier') {
    const binding = find(owner.name, owner);
    if (binding.kind === 'import' && binding.name === '*') {
      return { name, origin: 'import', source: binding.source };
    }
  }
  return { name, origin: 'local' };
}

/** The original name of the function that `node` calls, if it is a call. */
export function calleeName(node: Node, find: FindBinding): OriginalName | undefined {
  return node.type === 'CallExpression' ? resolveName(node.callee, find) : undefined;
}

export function isImportedFrom(name: OriginalName | undefined, source: string): boolean {
  return name?.origin === 'import' && name.source === source;
}

/** Whether this can be our export `expected`, perhaps passed on by one of the app's own modules. */
export function mayBeOurs(name: OriginalName | undefined, expected: string): boolean {
  if (name?.name !== expected) return false;
  if (name.origin !== 'import') return name.origin === 'global';
  return name.source === PACKAGE_NAME || /^([./~#$]|@\/|src\/)/.test(name.source);
}
