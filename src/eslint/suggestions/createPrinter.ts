import type { SourceCode } from 'eslint';
import { rangeOf } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import type { StringPart } from '../syntax/stringParts.js';

/** A key and the code of its value. */
export type Field = [key: string, code: string];

/** Writes small pieces of code, with the quotes that the linted file uses. */
export interface Printer {
  string(text: string): string;
  expression(node: Node): string;
  object(fields: Field[]): string;
  member(object: string, keys: string[]): string;
  /** A template that begins with the value of `code` and goes on with `parts`. */
  template(code: string, parts: StringPart[]): string;
}

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export function createPrinter(sourceCode: SourceCode): Printer {
  const usesDouble = sourceCode.ast.tokens.find(({ type }) => type === 'String')?.value[0] === '"';
  const escape = (text: string) => JSON.stringify(text).slice(1, -1);

  function string(text: string): string {
    return usesDouble ? `"${escape(text)}"` : `'${escape(text).replaceAll("'", "\\'")}'`;
  }

  function expression(node: Node): string {
    const code = sourceCode.text.slice(...rangeOf(node));
    return node.type === 'SequenceExpression' ? `(${code})` : code;
  }

  function field([key, code]: Field): string {
    if (!IDENTIFIER.test(key)) return `${string(key)}: ${code}`;
    return key === code ? key : `${key}: ${code}`;
  }

  function templatePart(part: StringPart): string {
    return typeof part === 'string'
      ? escape(part).replace(/`|\$\{/g, '\\$&')
      : `\${${expression(part)}}`;
  }

  return {
    string,
    expression,
    object: (fields) => (fields.length > 0 ? `{ ${fields.map(field).join(', ')} }` : '{}'),
    member: (object, keys) =>
      object + keys.map((key) => (IDENTIFIER.test(key) ? `.${key}` : `[${string(key)}]`)).join(''),
    template: (code, parts) => `\`\${${code}}${parts.map(templatePart).join('')}\``,
  };
}
