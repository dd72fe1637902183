import type { Rule } from 'eslint';
import type { FindBinding } from '../syntax/bindings.js';
import { evidentType } from '../syntax/evidentType.js';
import { keyName, memberChain } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { calleeName, resolveName } from '../syntax/resolveName.js';
import { resolveValue } from '../syntax/resolveValue.js';

const HISTORY_NAME = /^(history|(browser|hash|memory)History)$/;
const HISTORY_FACTORY =
  /^(useHistory|toHistory4|dataRouterHistory|create(Browser|Hash|Memory)?History)$/;

/** Whether `node` is a router's history, and not an array or a string of the same name. */
export function isHistory(node: Node, find: FindBinding): boolean {
  if (HISTORY_FACTORY.test(calleeName(resolveValue(node, find), find)?.name ?? '')) return true;
  if (!HISTORY_NAME.test(resolveName(node, find)?.name ?? '')) return false;
  const { type } = evidentType(node, find);
  return type !== 'array' && type !== 'string' && !isInState(node) && !isArrayField(node, find);
}

/** The method that a name stands for after `const { history: { push } } = props`. */
export function nestedHistoryMethod(node: Node, find: FindBinding): string | undefined {
  const binding = node.type === 'Identifier' ? find(node.name, node) : undefined;
  if (binding?.kind !== 'variable' || !binding.nested) return undefined;
  const isList = binding.initial && isInState(binding.initial);
  return !isList && HISTORY_NAME.test(binding.nested.owner) ? binding.nested.key : undefined;
}

/** State is plain data, so a `history` in it is a list. */
function isInState(node: Node): boolean {
  const { root, keys } = memberChain(node);
  return [keyName(root), ...keys].some((name) => name === 'state' || name === 'draft');
}

function isArrayField(node: Node, find: FindBinding): boolean {
  const { root, keys } = memberChain(node);
  if (root.type !== 'ThisExpression' || keys.length !== 1) return false;
  let body: Rule.Node | null = root as Rule.Node;
  while (body && body.type !== 'ClassBody') body = body.parent;
  const field = body?.body.find(
    (member) => member.type === 'PropertyDefinition' && keyName(member.key) === keys[0],
  );
  return field !== undefined && evidentType(field, find).type === 'array';
}
