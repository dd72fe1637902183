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

/** The object that a function was read from, as in `owner.push` and `const { push } = owner`. */
export function ownerOf(callee: Node, find: FindBinding): Node | undefined {
  const node = unwrap(callee);
  if (node.type === 'MemberExpression') return unwrap(node.object);
  const binding = node.type === 'Identifier' ? find(node.name, node) : undefined;
  return binding?.kind === 'variable' && binding.key ? binding.initial : undefined;
}

export function isImportedFrom(name: OriginalName | undefined, source: string): boolean {
  return name?.origin === 'import' && name.source === source;
}

/** Whether this can come from one of `packages`, perhaps passed on by one of the app's own modules. */
export function mayComeFrom(name: OriginalName | undefined, packages: RegExp): boolean {
  if (name?.origin !== 'import') return name?.origin === 'global';
  return packages.test(name.source) || /^([./~#$]|@\/|src\/)/.test(name.source);
}

/** Whether this can be our export `expected`. */
export function mayBeOurs(name: OriginalName | undefined, expected: string): boolean {
  return name?.name === expected && mayComeFrom(name, new RegExp(`^${PACKAGE_NAME}$`));
}
