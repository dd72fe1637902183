import type { Scope, SourceCode } from 'eslint';
import type * as ESTree from 'estree';
import { keyName, memberChain, staticString, unwrap } from './nodes.js';
import type { Annotated, Node } from './nodes.js';

/** What a name stands for, as far as one file can tell. */
export type Binding =
  | { kind: 'global' }
  /** `name` is the export's, or `default`, or `*` for the whole module. */
  | { kind: 'import'; source: string; name: string }
  | { kind: 'constant'; value: Node; declared: Annotated }
  /** A parameter, a reassigned variable, or the part of `initial` at `key`. */
  | {
      kind: 'variable';
      key?: string;
      initial?: Node;
      declared: Annotated;
      nested?: Nested | undefined;
    }
  /** A function, a class or a type. */
  | { kind: 'other' };

/** The keys that lead to a name two levels down a pattern: `{ owner: { key: name } }`. */
interface Nested {
  owner: string;
  key: string;
}

export type FindBinding = (name: string, usedAt: Node) => Binding;

export function findVariable(
  sourceCode: SourceCode,
  name: string,
  usedAt: Node,
): Scope.Variable | undefined {
  let scope: Scope.Scope | null = sourceCode.getScope(usedAt as ESTree.Node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

/** Looks names up in the file that is being linted, where they can shadow each other. */
export function scopedBindings(sourceCode: SourceCode): FindBinding {
  return (name, usedAt) => {
    const variable = findVariable(sourceCode, name, usedAt);
    // A type may share its name with a value.
    const definition = variable?.defs.find(({ type }) => String(type) !== 'Type');
    if (!variable || !definition) return { kind: variable?.defs.length ? 'other' : 'global' };

    // ESLint's types know nothing of an enum's definition.
    const node = definition.node as Node;
    if (definition.type === 'ImportBinding') return importBinding(definition.parent, name);
    if (definition.type === 'Parameter') return patternBinding(definition.node.params, name);
    if (node.type === 'TSEnumDeclaration') return { kind: 'constant', value: node, declared: node };
    if (node.type !== 'VariableDeclarator') return { kind: 'other' };
    const isReassigned = variable.references.some((use) => use.isWrite() && !use.init);
    return declaratorBinding(node, name, !isReassigned);
  };
}

/** Looks names up in a file that ESLint has not analysed. Only its top level is seen. */
export function topLevelBindings(program: ESTree.Program): FindBinding {
  const statements = program.body.map((statement): Node =>
    statement.type === 'ExportNamedDeclaration' ? (statement.declaration ?? statement) : statement,
  );
  return (name) => {
    for (const statement of statements) {
      const binding = statementBinding(statement, name);
      if (binding) return binding;
    }
    return { kind: 'global' };
  };
}

function statementBinding(statement: Node, name: string): Binding | undefined {
  switch (statement.type) {
    case 'ImportDeclaration':
      return statement.specifiers.some(({ local }) => local.name === name)
        ? importBinding(statement, name)
        : undefined;
    case 'VariableDeclaration': {
      const declarator = statement.declarations.find(({ id }) => findDeclared(id, name));
      return declarator && declaratorBinding(declarator, name, statement.kind === 'const');
    }
    case 'TSEnumDeclaration':
      return statement.id.name === name
        ? { kind: 'constant', value: statement, declared: statement }
        : undefined;
    case 'FunctionDeclaration':
      return statement.id.name === name ? { kind: 'other' } : undefined;
    default:
      return undefined;
  }
}

export function isTypeImport(node: Node): boolean {
  return 'importKind' in node && node.importKind === 'type';
}

function importBinding(declaration: Node, name: string): Binding {
  if (declaration.type !== 'ImportDeclaration') return { kind: 'other' };
  const specifier = declaration.specifiers.find(({ local }) => local.name === name);
  if (!specifier || isTypeImport(declaration) || isTypeImport(specifier)) return { kind: 'other' };

  const source = String(declaration.source.value);
  if (specifier.type === 'ImportSpecifier') {
    return { kind: 'import', source, name: keyName(specifier.imported) ?? name };
  }
  const isDefault = specifier.type === 'ImportDefaultSpecifier';
  return { kind: 'import', source, name: isDefault ? 'default' : '*' };
}

function declaratorBinding(
  { id, init }: ESTree.VariableDeclarator,
  name: string,
  isConstant: boolean,
): Binding {
  if (!init) return patternBinding([id], name);
  const found = findDeclared(id, name);
  const { root, keys } = memberChain(init);
  const source = requiredModule(root);
  const path = found?.key === undefined ? keys : [...keys, found.key];
  if (found && source !== undefined && path.length <= 1) {
    return { kind: 'import', source, name: path[0] ?? '*' };
  }
  if (isConstant && id.type === 'Identifier')
    return { kind: 'constant', value: init, declared: id };
  return { kind: 'variable', declared: id, ...found, initial: init, nested: findNested(id, name) };
}

function patternBinding(patterns: ESTree.Pattern[], name: string): Binding {
  const found = patterns.map((pattern) => findDeclared(pattern, name)).find(Boolean);
  const nested = patterns.map((pattern) => findNested(pattern, name)).find(Boolean);
  return { kind: 'variable', declared: { type: 'Identifier' }, ...found, nested };
}

function findNested(pattern: ESTree.Pattern, name: string): Nested | undefined {
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type !== 'Property') continue;
    const owner = keyName(property.key, property.computed);
    const key = findDeclared(property.value, name)?.key;
    if (owner !== undefined && key !== undefined) return { owner, key };
  }
  return undefined;
}

/** Finds `name` in a pattern, one level deep, with the node that carries its type. */
function findDeclared(
  pattern: ESTree.Pattern,
  name: string,
): { key?: string; initial?: Node; declared: Annotated } | undefined {
  switch (pattern.type) {
    case 'Identifier':
      return pattern.name === name ? { declared: pattern } : undefined;
    case 'AssignmentPattern': {
      const found = findDeclared(pattern.left, name);
      return found && found.key === undefined ? { ...found, initial: pattern.right } : found;
    }
    case 'ObjectPattern': {
      const property = pattern.properties.find(
        (candidate) => candidate.type === 'Property' && bindsDirectly(candidate.value, name),
      );
      if (property?.type !== 'Property') return undefined;
      const key = keyName(property.key, property.computed);
      return key === undefined ? undefined : { key, declared: memberType(pattern, key) };
    }
    default:
      return undefined;
  }
}

function bindsDirectly(pattern: ESTree.Pattern, name: string): boolean {
  const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
  return target.type === 'Identifier' && target.name === name;
}

function memberType(pattern: Annotated, key: string): Annotated {
  const members = pattern.typeAnnotation?.typeAnnotation.members;
  return (
    members?.find((member) => member.key && keyName(member.key) === key) ?? { type: 'Property' }
  );
}

function requiredModule(node: Node): string | undefined {
  if (node.type !== 'CallExpression' || keyName(unwrap(node.callee)) !== 'require')
    return undefined;
  return node.arguments[0] && staticString(node.arguments[0]);
}
