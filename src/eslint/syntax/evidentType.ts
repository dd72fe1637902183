import type { FindBinding } from './bindings.js';
import { calledMethod, keyName, unwrap } from './nodes.js';
import type { Annotated, Node, TypeNode } from './nodes.js';
import { calleeName } from './resolveName.js';
import { resolveValue } from './resolveValue.js';

export interface EvidentType {
  type: 'string' | 'number' | 'array' | 'other' | 'unknown';
  mayBeMissing?: boolean;
}

const UNKNOWN: EvidentType = { type: 'unknown' };
const ARRAY_METHODS = ['split', 'map', 'filter', 'from'];
const STRING_METHODS = ['toString', 'toFixed', 'toLowerCase', 'toUpperCase', 'trim', 'join'];

/** The type that an annotation or a value in the same file gives away. No type checker is asked. */
export function evidentType(node: Node, find: FindBinding): EvidentType {
  if (node.type === 'ChainExpression') return { type: 'unknown', mayBeMissing: true };
  if (node.type === 'TSNonNullExpression') return { type: evidentType(node.expression, find).type };
  if (node.type === 'TSAsExpression' && 'typeAnnotation' in node) {
    return typeOfAnnotation(node.typeAnnotation as TypeNode);
  }
  if (node.type === 'PropertyDefinition') {
    return declaredType(node) ?? (node.value ? typeOfValue(node.value, find) : UNKNOWN);
  }
  if (node.type === 'MemberExpression' && isRouterParams(node.object, find)) {
    return { type: 'string', mayBeMissing: true };
  }
  const binding = node.type === 'Identifier' ? find(node.name, node) : undefined;
  if (binding?.kind === 'constant')
    return declaredType(binding.declared) ?? typeOfValue(node, find);
  if (binding?.kind !== 'variable') return typeOfValue(node, find);

  const { declared, initial, key } = binding;
  if (initial && key !== undefined && isRouterParams(initial, find)) {
    return { type: 'string', mayBeMissing: true };
  }
  if (initial && declared.type === 'ArrayPattern') return typeOfState(initial, find);
  const isWhole = key === undefined && declared.type === 'Identifier';
  return declaredType(declared) ?? (initial && isWhole ? typeOfValue(initial, find) : UNKNOWN);
}

/** React Router's `useParams()` takes no route, and gives strings that may be missing. */
function isRouterParams(expression: Node, find: FindBinding): boolean {
  const call = resolveValue(expression, find);
  if (call.type !== 'CallExpression' || call.arguments.length > 0) return false;
  return calleeName(call, find)?.name === 'useParams';
}

function typeOfState(expression: Node, find: FindBinding): EvidentType {
  const call = unwrap(expression);
  if (call.type !== 'CallExpression' || calleeName(call, find)?.name !== 'useState') return UNKNOWN;
  return call.arguments[0] ? typeOfValue(call.arguments[0], find) : UNKNOWN;
}

function declaredType({ typeAnnotation, optional }: Annotated): EvidentType | undefined {
  if (!typeAnnotation) return undefined;
  const type = typeOfAnnotation(typeAnnotation.typeAnnotation);
  return optional ? { ...type, mayBeMissing: true } : type;
}

function typeOfAnnotation(node: TypeNode): EvidentType {
  switch (node.type) {
    case 'TSStringKeyword':
      return { type: 'string' };
    case 'TSNumberKeyword':
      return { type: 'number' };
    case 'TSArrayType':
      return { type: 'array' };
    case 'TSBooleanKeyword':
    case 'TSUnknownKeyword':
      return { type: 'other' };
    case 'TSTypeReference':
      return node.typeName?.name === 'Array' ? { type: 'array' } : UNKNOWN;
    case 'TSUnionType': {
      const options = node.types ?? [];
      const present = options.filter(({ type }) => !/^TS(Null|Undefined)Keyword$/.test(type));
      const [type = 'unknown', ...others] = new Set(
        present.map((one) => typeOfAnnotation(one).type),
      );
      return {
        type: others.length > 0 ? 'other' : type,
        mayBeMissing: present.length < options.length,
      };
    }
    default:
      return UNKNOWN;
  }
}

function typeOfValue(expression: Node, find: FindBinding): EvidentType {
  const node = resolveValue(expression, find);
  switch (node.type) {
    case 'Literal': {
      const type = typeof node.value;
      return { type: type === 'string' || type === 'number' ? type : 'other' };
    }
    case 'TemplateLiteral':
      return { type: 'string' };
    case 'ArrayExpression':
      return { type: 'array' };
    case 'ObjectExpression':
      return { type: 'other' };
    case 'NewExpression':
      return { type: keyName(node.callee) === 'Array' ? 'array' : 'other' };
    case 'CallExpression': {
      const method = calledMethod(node)?.name ?? '';
      if (ARRAY_METHODS.includes(method)) return { type: 'array' };
      if (STRING_METHODS.includes(method)) return { type: 'string' };
      if (keyName(node.callee) === 'String') return { type: 'string' };
      return keyName(node.callee) === 'Number' ? { type: 'number' } : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}
