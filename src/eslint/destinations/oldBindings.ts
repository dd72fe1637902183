import type { Rule } from 'eslint';
import type { FindBinding } from '../syntax/bindings.js';
import { keyName, memberChain } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { ownerOf, resolveName } from '../syntax/resolveName.js';
import type { OriginalName } from '../syntax/resolveName.js';

const OLD_BINDING =
  /^((redux-named-routes\/)?connected-react-router|react-router-redux|redux-(first-(history|router)|simple-router|router)|@lagunovsky\/redux-react-router)(\/|$)/;

function isFromOldBinding(name: OriginalName | undefined): boolean {
  return name?.origin === 'import' && OLD_BINDING.test(name.source);
}

function isMove(name: string): boolean {
  return name === 'push' || name === 'replace';
}

/** Whether `callee` is the `push` or `replace` action creator of an older Redux binding. */
export function isOldAction(callee: Node, find: FindBinding): boolean {
  const original = resolveName(callee, find);
  if (!original) return false;
  if (isFromOldBinding(original)) return isMove(original.name);

  const owner = ownerOf(callee, find);
  // As in `routerActions.push`.
  if (owner && isFromOldBinding(resolveName(owner, find))) return isMove(original.name);
  // `connect(null, { push })` hands a component the imported action as a prop.
  const isProp = owner ? isProps(owner) : isDestructuredParameter(callee, find);
  return isProp && isImportedToo(original.name, callee, find);
}

function isProps(node: Node): boolean {
  const { root, keys } = memberChain(node);
  return (keys.at(-1) ?? keyName(root)) === 'props';
}

function isDestructuredParameter(callee: Node, find: FindBinding): boolean {
  const binding = callee.type === 'Identifier' ? find(callee.name, callee) : undefined;
  return binding?.kind === 'variable' && binding.key !== undefined;
}

/** Whether the file imports an old move as `name`, although a prop may shadow it at `use`. */
function isImportedToo(name: string, use: Node, find: FindBinding): boolean {
  for (let node: Rule.Node | null = use as Rule.Node; node; node = node.parent) {
    const binding = find(name, node);
    if (binding.kind === 'import') return OLD_BINDING.test(binding.source) && isMove(binding.name);
  }
  return false;
}
