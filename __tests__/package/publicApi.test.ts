import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/tsc';

const DIST = join(ROOT, 'dist/esm');
const entries = [
  '.',
  'react',
  'react-router',
  'react-router-5',
  'connected-react-router',
  'eslint',
];
const fileOf = (entry) => join(DIST, entry, 'index.d.ts');
const program = ts.createProgram(entries.map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** An entry point's exported names, and every declaration of ours that they reach. */
function describeApi(entry) {
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))),
  );
  const declarations = new Map();

  function reach(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const file = node.getSourceFile();
      const isTopLevel = node.parent === file || ts.isVariableDeclaration(node);
      if (!isTopLevel || declarations.has(node) || file.fileName.includes('node_modules/'))
        continue;
      declarations.set(node, printer.printNode(ts.EmitHint.Unspecified, node, file));
      visit(node);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, visit);
  }

  exported.forEach(reach);
  const names = exported.map(({ name }) => name).sort();
  return { names, declarations: [...declarations.values()].sort().join('\n') };
}

// A name or a shape that has been released stays. Update the snapshot only to add to it.
test.each(entries)('the public API of %s is unchanged, and free of `any`', (entry) => {
  const { names, declarations } = describeApi(entry);
  expect(names).toMatchSnapshot('names');
  expect(declarations).toMatchSnapshot('declarations');
  expect(declarations).not.toMatch(/\bany\b/);
});
