// A lint rule for this repository. eslint-plugin-import's own skips imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function resolveImport(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = resolve(dirname(file), specifier).replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
}

function readImports(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
}

/** The files on a way of imports from `file` to `goal`, if there is one. */
function findWay(file, goal, visited) {
  if (file === goal) return [goal];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const next of readImports(file)) {
    const way = findWay(next, goal, visited);
    if (way) return [file, ...way];
  }
}

export const noImportCycles = {
  meta: { type: 'problem', messages: { cycle: 'This import closes a circle: {{way}}.' } },
  create(context) {
    const visited = new Set();
    function check({ source }) {
      const imported = source && resolveImport(context.filename, source.value);
      const way = imported && findWay(imported, context.filename, visited);
      if (!way) return;
      const names = way.map((file) => relative(context.cwd, file));
      context.report({ node: source, messageId: 'cycle', data: { way: names.join(' -> ') } });
    }
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
