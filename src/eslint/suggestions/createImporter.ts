import type { Rule, SourceCode } from 'eslint';
import type * as ESTree from 'estree';
import { findVariable, isTypeImport, scopedBindings } from '../syntax/bindings.js';
import { rangeOf } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import type { Printer } from './createPrinter.js';

export interface WantedExport {
  /** The export's name, or `default`. */
  name: string;
  /** The specifier for a new import. */
  source: string;
  isSameSource(specifier: string): boolean;
}

export interface Importer {
  /** The specifiers that the file imports already. */
  sources: string[];
  /** Code that reaches the export and the edits that import it, unless its name is taken. */
  reach(wanted: WantedExport): { code: string; edits: Rule.Fix[] } | undefined;
}

export function createImporter(context: Rule.RuleContext, usedAt: Node, print: Printer): Importer {
  const { sourceCode } = context;
  const find = scopedBindings(sourceCode);
  const imports = sourceCode.ast.body.filter((node) => node.type === 'ImportDeclaration');

  function existingCode({ name, isSameSource }: WantedExport): string | undefined {
    const variables = sourceCode.scopeManager.scopes
      .filter(({ block }) => block.type === 'Program')
      .flatMap((scope) => scope.variables.filter(({ defs }) => defs.length > 0));
    for (const variable of variables) {
      // Asked at the use, so that a name that is shadowed there doesn't count.
      const binding = find(variable.name, usedAt);
      if (binding.kind !== 'import' || !isSameSource(binding.source)) continue;
      if (binding.name === name) return variable.name;
      if (binding.name === '*') return print.member(variable.name, [name]);
    }
    return undefined;
  }

  function importEdit(wanted: WantedExport, local: string): Rule.Fix {
    const isDefault = wanted.name === 'default';
    const sibling = imports
      .filter((node) => !isTypeImport(node) && wanted.isSameSource(String(node.source.value)))
      .map(({ specifiers }) => specifiers.at(-1))
      .find((specifier) => specifier?.type === 'ImportSpecifier');
    if (sibling && !isDefault) return insertAt(rangeOf(sibling)[1], `, ${local}`);

    const last = imports.at(-1);
    const semicolon = !last || sourceCode.getText(last).endsWith(';') ? ';' : '';
    const clause = isDefault ? local : `{ ${local} }`;
    const statement = `import ${clause} from ${print.string(wanted.source)}${semicolon}`;
    const lineBreak = sourceCode.text.includes('\r\n') ? '\r\n' : '\n';
    return last
      ? insertAt(endOfLine(last, sourceCode), lineBreak + statement)
      : insertAt(startOfCode(sourceCode), statement + lineBreak);
  }

  return {
    sources: imports.map(({ source }) => String(source.value)),
    reach(wanted) {
      const code = existingCode(wanted);
      if (code !== undefined) return { code, edits: [] };
      const local = wanted.name === 'default' ? 'routes' : wanted.name;
      if (findVariable(sourceCode, local, usedAt) || !isModule(context)) return undefined;
      return { code: local, edits: [importEdit(wanted, local)] };
    },
  };
}

function insertAt(offset: number, text: string): Rule.Fix {
  return { range: [offset, offset], text };
}

/** ESLint parses a `.js` file as a module by default, even one that is CommonJS. */
function isModule({ sourceCode, languageOptions }: Rule.RuleContext): boolean {
  if (sourceCode.ast.body.some(({ type }) => /^(Import|Export)/.test(type))) return true;
  const usesCommonJs = /\brequire\(|\bmodule\.exports\b|\bexports\.\w+\s*=/.test(sourceCode.text);
  return languageOptions.sourceType === 'module' && !usesCommonJs;
}

function endOfLine(statement: ESTree.Node, sourceCode: SourceCode): number {
  const trailing = sourceCode
    .getCommentsAfter(statement)
    .filter(({ loc }) => loc?.start.line === statement.loc?.end.line);
  return rangeOf(trailing.at(-1) ?? statement)[1];
}

/** After directives and the file's header, but before a comment that is about the first statement. */
function startOfCode(sourceCode: SourceCode): number {
  const first = sourceCode.ast.body.find((node) => !('directive' in node && node.directive));
  if (!first) return sourceCode.text.length;
  const comment = sourceCode.getCommentsBefore(first).at(-1);
  const isAdjacent = comment?.loc && comment.loc.end.line + 1 === first.loc?.start.line;
  const isHeader = comment && rangeOf(comment)[0] === 0 && !comment.value.includes('next-line');
  return rangeOf(isAdjacent && !isHeader ? comment : first)[0];
}
