import type { FindBinding } from './bindings.js';
import { branchesOf, calledMethod, staticString } from './nodes.js';
import type { Node } from './nodes.js';
import { resolveValue } from './resolveValue.js';
import { stringParts } from './stringParts.js';

export interface EvidentTexts {
  /** The strings that the value may be, as `''` in `id || ''`. */
  wholes: string[];
  /** The text that it may have in it, as `'/'` in `parts.join('/')`. */
  pieces: string[];
}

/** The text that the file shows an expression's value to have, on any of its branches. */
export function evidentTexts(expression: Node, find: FindBinding): EvidentTexts {
  const branches = branchesOf(resolveValue(expression, find)).map((branch) =>
    resolveValue(branch, find),
  );
  return {
    wholes: branches.flatMap((branch) => staticString(branch) ?? []),
    pieces: branches
      .flatMap((branch) => stringParts(separatorOf(branch) ?? branch))
      .filter((part) => typeof part === 'string'),
  };
}

function separatorOf(node: Node): Node | undefined {
  const isJoin = node.type === 'CallExpression' && calledMethod(node)?.name === 'join';
  return isJoin ? node.arguments[0] : undefined;
}
