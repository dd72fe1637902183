import type * as ESTree from 'estree';

// ESTree stops at plain JavaScript. These are the few TypeScript and JSX nodes that the rules read.

interface TypeWrapper extends ESTree.BaseNode {
  type: 'TSAsExpression' | 'TSSatisfiesExpression' | 'TSNonNullExpression' | 'TSTypeAssertion';
  expression: Node;
}

interface EnumMember extends ESTree.BaseNode {
  id: ESTree.Identifier | ESTree.Literal;
  initializer?: Node;
}

export interface EnumDeclaration extends ESTree.BaseNode {
  type: 'TSEnumDeclaration';
  id: ESTree.Identifier;
  /** typescript-eslint keeps the members here; Babel keeps them on the declaration. */
  body?: { members: EnumMember[] };
  members?: EnumMember[];
}

export interface TypeNode {
  type: string;
  typeName?: { name?: string };
  types?: TypeNode[];
  members?: (Annotated & { key?: Node })[];
}

export interface Annotated {
  type: string;
  typeAnnotation?: { typeAnnotation: TypeNode };
  optional?: boolean;
}

interface JsxIdentifier extends ESTree.BaseNode {
  type: 'JSXIdentifier';
  name: string;
}

interface JsxMember extends ESTree.BaseNode {
  type: 'JSXMemberExpression';
  object: JsxIdentifier | JsxMember;
  property: JsxIdentifier;
}

interface JsxContainer extends ESTree.BaseNode {
  type: 'JSXExpressionContainer';
  expression: Node;
}

export interface JsxAttribute extends ESTree.BaseNode {
  type: 'JSXAttribute';
  name: JsxIdentifier;
  value: Node | null;
}

export interface JsxOpeningElement extends ESTree.BaseNode {
  type: 'JSXOpeningElement';
  name: JsxIdentifier | JsxMember;
  attributes: (JsxAttribute | { type: 'JSXSpreadAttribute' })[];
}

export type Node =
  | ESTree.Node
  | TypeWrapper
  | EnumDeclaration
  | JsxIdentifier
  | JsxMember
  | JsxContainer
  | JsxAttribute
  | JsxOpeningElement;

/** The expression under any `as`, `satisfies`, `!`, `?.` or JSX braces. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'ChainExpression':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The text of a string literal, or of a template with nothing interpolated. */
export function staticString(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name that a key spells out, as in `a.key`, `a['key']` or `{ 404: x }`. */
export function keyName(key: Node, computed = false): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'Literal' && typeof key.value === 'number') return String(key.value);
  return staticString(key);
}

/** Splits `routes.users.show` into `routes` and its keys. A key computed at run time ends the walk. */
export function memberChain(expression: Node): { root: Node; keys: string[] } {
  const node = unwrap(expression);
  if (node.type !== 'MemberExpression') return { root: node, keys: [] };
  const key = keyName(node.property, node.computed);
  if (key === undefined) return { root: node, keys: [] };
  const { root, keys } = memberChain(node.object);
  return { root, keys: [...keys, key] };
}

/** The receiver and the name of a call such as `history.push(...)`. */
export function calledMethod(node: Node): { receiver: Node; name: string } | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const name = keyName(callee.property, callee.computed);
  return name === undefined ? undefined : { receiver: unwrap(callee.object), name };
}

/** Every expression that a conditional or a logical expression can evaluate to. */
export function branchesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].flatMap(branchesOf);
  }
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(branchesOf);
  return [expression];
}

export function isFunction(node: Node): boolean {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
}

/** ESLint requires a range on every node, although ESTree calls it optional. */
export function rangeOf(node: { range?: [number, number] | undefined }): [number, number] {
  return node.range as [number, number];
}
