// The build renames these properties wherever it meets them, so it must meet them on our objects only.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { shortProperties, shortStrings } from '../../scripts/shortNames.js';
import { ROOT } from '../support/tsc';

const config = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), {}, ts.sys);
const program = ts.createProgram(config.fileNames, config.options);
const checker = program.getTypeChecker();
const isOurs = (file) => relative(ROOT, file.fileName).startsWith('src/');

/** The name that a node reads or writes, with the type of the object that has it. */
function findUse(node) {
  if (ts.isPropertyAccessExpression(node)) {
    return [node.name, () => checker.getTypeAtLocation(node.expression)];
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    if (node.dotDotDotToken) return undefined;
    return [node.propertyName ?? node.name, () => checker.getTypeAtLocation(node.parent)];
  }
  if (node.name && (ts.isObjectLiteralExpression(node.parent) || ts.isJsxAttributes(node.parent))) {
    const getType = () => checker.getContextualType(node.parent);
    return [node.name, getType];
  }
  return undefined;
}

function isForeign(type, name) {
  // Parsed JSON has no type, and what is stored must keep its keys.
  if (type?.flags & ts.TypeFlags.Any) return true;
  if (type?.isUnion()) return type.types.some((member) => isForeign(member, name));
  const declarations = type?.getProperty(name)?.declarations ?? [];
  return declarations.some((declaration) => !isOurs(declaration.getSourceFile()));
}

function findInSource(test) {
  const found = [];
  for (const file of program.getSourceFiles().filter(isOurs)) {
    const visit = (node) => {
      if (test(node)) found.push(`${relative(ROOT, file.fileName)}: ${node.getText()}`);
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(file, visit);
  }
  return found;
}

const findForeignUses = (names) =>
  findInSource((node) => {
    const [name, getType] = findUse(node) ?? [];
    return names.has(name?.text) && isForeign(getType(), name.text);
  });

test("none is a property of another library's object", () => {
  expect(findForeignUses(new Set(['getState']))).not.toEqual([]);
  expect(findForeignUses(new Set(['positions']))).not.toEqual([]);
  expect(findForeignUses(shortProperties)).toEqual([]);
});

test('none is looked up by a string', () => {
  const isKey = ({ parent }) =>
    ts.isElementAccessExpression(parent) || parent.operatorToken?.kind === ts.SyntaxKind.InKeyword;
  const findLookups = (names) =>
    findInSource((node) => ts.isStringLiteral(node) && names.has(node.text) && isKey(node));
  expect(findLookups(new Set(['path']))).not.toEqual([]);
  expect(findLookups(shortProperties)).toEqual([]);
});

test('each is in use, and its short name is not', () => {
  const used = new Set();
  findInSource((node) => void used.add(findUse(node)?.[0].text));
  expect([...shortProperties.keys()].filter((name) => !used.has(name))).toEqual([]);
  expect([...shortProperties.values()].filter((name) => !name || used.has(name))).toEqual([]);
});

test('each string is in use', () => {
  const used = new Set(findInSource(ts.isStringLiteral).map((use) => use.split(': ')[1]));
  expect([...shortStrings.keys()].filter((text) => !used.has(`'${text}'`))).toEqual([]);
});

test('none is in the public API', () => {
  const api = readFileSync(join(ROOT, '__tests__/package/__snapshots__/publicApi.test.ts.snap'));
  const declarations = [...`${api}`.matchAll(/declarations 1`\] = `\s*"(.*?)"\s*`;/gs)];
  const found = new Set();
  for (const [, text] of declarations) {
    const visit = (node) => {
      if (ts.isTypeElement(node) && node.name) found.add(node.name.text);
      if (ts.isLiteralTypeNode(node)) found.add(`'${node.literal.text}'`);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile('api.d.ts', text.replace(/\\(?=[`$])/g, ''), ts.ScriptTarget.Latest));
  }
  expect([found.has('reloadOn'), found.has("'intent'")]).toEqual([true, true]);
  const internal = [...shortProperties.keys(), ...[...shortStrings.keys()].map((it) => `'${it}'`)];
  // A key with a tilde is typed only so that a tree of views can be checked.
  expect(internal.filter((name) => found.has(name) && name[1] !== '~')).toEqual([]);
});
