import type * as ESTree from 'estree';
import type { FindBinding } from '../syntax/bindings.js';
import { keyName, staticString } from '../syntax/nodes.js';
import { calleeName, mayComeFrom } from '../syntax/resolveName.js';

type Argument = ESTree.Expression | ESTree.SpreadElement | null | undefined;

const SAGA_PACKAGE = /^(redux-saga|@redux-saga\/core|typed-redux-saga)(\/|$)/;

/** The call that a saga's effect describes: `history.push('/x')` for `call(history.push, '/x')`. */
export function readSagaEffect(
  effect: ESTree.CallExpression,
  find: FindBinding,
): ESTree.CallExpression | undefined {
  const creator = calleeName(effect, find);
  if (!creator || !mayComeFrom(creator, SAGA_PACKAGE)) return undefined;
  const [first, ...rest] = effect.arguments;

  if (['call', 'fork', 'spawn'].includes(creator.name)) {
    const callee = readFunction(first);
    return callee && { ...effect, callee, arguments: rest };
  }
  const [method, list] = rest;
  if (creator.name !== 'apply' || list?.type !== 'ArrayExpression') return undefined;
  const callee = readMethod(first, method);
  return callee && { ...effect, callee, arguments: list.elements.flatMap((it) => it ?? []) };
}

/** A function, `[context, function]` or `{ context, fn }`. */
function readFunction(node: Argument): ESTree.Expression | undefined {
  if (node?.type === 'ArrayExpression') return readMethod(node.elements[0], node.elements[1]);
  if (node?.type !== 'ObjectExpression') return readMethod(undefined, node);
  const read = (key: string): Argument =>
    node.properties
      .filter((property) => property.type === 'Property')
      .find((property) => keyName(property.key, property.computed) === key)?.value as Argument;
  return readMethod(read('context'), read('fn'));
}

/** The method may be given by its name. */
function readMethod(object: Argument, method: Argument): ESTree.Expression | undefined {
  if (!method || method.type === 'SpreadElement' || object?.type === 'SpreadElement')
    return undefined;
  if (!object || staticString(method) === undefined) return method;
  return { type: 'MemberExpression', object, property: method, computed: true, optional: false };
}
