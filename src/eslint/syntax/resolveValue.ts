import type { FindBinding } from './bindings.js';
import { calledMethod, keyName, staticString, unwrap } from './nodes.js';
import type { Node } from './nodes.js';

/** A property or an enum member. `key` is missing where it is computed or spread from elsewhere. */
export interface Member {
  key: string | undefined;
  keyNode: Node;
  value: Node;
  isEnumMember: boolean;
}

/** Follows constants and their properties to the expression that gives a value. */
export function resolveValue(expression: Node, find: FindBinding, trail: Node[] = []): Node {
  const node = unwrap(expression);
  if (trail.includes(node)) return node;
  const next = nextStep(node, find, [...trail, node]);
  return next ? resolveValue(next, find, [...trail, node]) : node;
}

function nextStep(node: Node, find: FindBinding, trail: Node[]): Node | undefined {
  if (node.type === 'Identifier') {
    const binding = find(node.name, node);
    return binding.kind === 'constant' ? binding.value : undefined;
  }
  if (node.type === 'MemberExpression') {
    const key = keyName(node.property, node.computed);
    if (key === undefined) return undefined;
    return membersOf(node.object, find, trail)?.find((member) => member.key === key)?.value;
  }
  const method = calledMethod(node);
  const isFreeze = method?.name === 'freeze' && keyName(method.receiver) === 'Object';
  return isFreeze && node.type === 'CallExpression' ? node.arguments[0] : undefined;
}

/** The members of an object or an enum, with spreads opened, or `undefined` for any other value. */
export function membersOf(
  expression: Node,
  find: FindBinding,
  trail: Node[] = [],
): Member[] | undefined {
  const node = resolveValue(expression, find, trail);
  if (node.type === 'TSEnumDeclaration') {
    return (node.body?.members ?? node.members ?? []).map(({ id, initializer }) => ({
      key: keyName(id),
      keyNode: id,
      value: initializer ?? id,
      isEnumMember: true,
    }));
  }
  if (node.type !== 'ObjectExpression' || trail.includes(node)) return undefined;

  const inner = [...trail, node];
  const members = node.properties.flatMap((property): Member[] => {
    if (property.type === 'SpreadElement') {
      const opaque = { key: undefined, keyNode: property, value: property, isEnumMember: false };
      return membersOf(property.argument, find, inner) ?? [opaque];
    }
    const key =
      keyName(property.key, property.computed) ??
      staticString(resolveValue(property.key, find, inner));
    return [{ key, keyNode: property.key, value: property.value, isEnumMember: false }];
  });
  // As at run time, a repeated key keeps its first place and its last value.
  return [...new Map(members.map((member) => [member.key ?? member, member])).values()];
}
