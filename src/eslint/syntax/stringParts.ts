import { staticString, unwrap } from './nodes.js';
import type { Node } from './nodes.js';

/** Fixed text, or an expression whose value is put into the string. */
export type StringPart = string | Node;

/** A literal, template or concatenation as text and expressions. Anything else is one expression. */
export function stringParts(expression: Node): StringPart[] {
  const parts: StringPart[] = [];
  for (const part of rawParts(expression)) {
    const previous = parts.at(-1);
    if (typeof part === 'string' && typeof previous === 'string')
      parts.splice(-1, 1, previous + part);
    else if (part !== '') parts.push(part);
  }
  return parts;
}

function rawParts(expression: Node): StringPart[] {
  const node = unwrap(expression);
  const text = staticString(node);
  if (text !== undefined) return [text];

  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap((quasi, index) => [
      quasi.value.cooked ?? '',
      ...node.expressions.slice(index, index + 1),
    ]);
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    // In `'/page/' + (n + 1)` the inner plus adds numbers.
    const isGrouped = unwrap(node.right).type === 'BinaryExpression';
    return [...rawParts(node.left), ...(isGrouped ? [node.right] : rawParts(node.right))];
  }
  return [expression];
}

/** Whether text begins a path from the root of this site. `//host` and `/\host` leave the site. */
export function startsAbsolutePath(part: StringPart | undefined): boolean {
  return typeof part === 'string' && /^\/(?![/\\])/.test(part);
}
