import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Linter, Rule } from 'eslint';
import type * as ESTree from 'estree';

export function isTypeScriptFile(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

/** Parses a second file with the linted file's parser. Throws the parser's error. */
export function parseFile(text: string, file: string, context: Rule.RuleContext): ESTree.Program {
  const { parser, parserOptions } = context.languageOptions;
  const options = {
    ...parserOptions,
    filePath: file,
    ecmaVersion: 'latest',
    sourceType: 'module',
    ecmaFeatures: { jsx: true },
    range: true,
    loc: true,
    tokens: true,
    comment: true,
    // Syntax is enough, and type-aware parsing would build a whole program.
    project: false,
    projectService: false,
    programs: null,
    tsconfigRootDir: dirname(file),
  };
  try {
    return parseWith(parser as Linter.Parser, text, options);
  } catch (error) {
    // A JavaScript file's parser can't read types, but a project with types has one that can.
    const fallback = isTypeScriptFile(file) ? installedTypeScriptParser(file) : undefined;
    if (!fallback) throw error;
    return parseWith(fallback, text, options);
  }
}

function parseWith(parser: Linter.Parser, text: string, options: object): ESTree.Program {
  const program =
    'parseForESLint' in parser
      ? parser.parseForESLint(text, options).ast
      : parser.parse(text, options);
  return program as ESTree.Program;
}

function installedTypeScriptParser(besideFile: string): Linter.Parser | undefined {
  const load = createRequire(besideFile);
  // pnpm exposes only the package that the project names, which may be either.
  for (const name of ['@typescript-eslint/parser', 'typescript-eslint']) {
    try {
      const exported: Linter.Parser & { parser?: Linter.Parser } = load(name);
      return exported.parser ?? exported;
    } catch {
      continue;
    }
  }
  return undefined;
}
