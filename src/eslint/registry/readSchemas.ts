import type { FindBinding } from '../syntax/bindings.js';
import { calledMethod } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { mayBeOurs, resolveName } from '../syntax/resolveName.js';
import { membersOf, resolveValue } from '../syntax/resolveValue.js';

/** An `opaque` schema takes values that only running it would reveal. */
export interface Schema {
  kind: 'string' | 'int' | 'number' | 'opaque';
  /** The default, as a URL would show it. */
  defaultText?: string;
}

/** The schemas by key, or `undefined` where some of them are out of sight. */
export type Schemas = ReadonlyMap<string, Schema> | undefined;

/** Adds the `params` or the `query` of a `route()`'s options to those of its parents. */
export function readSchemas(
  options: Node | undefined,
  field: 'params' | 'query',
  inherited: Schemas,
  find: FindBinding,
): Schemas {
  if (!options || !inherited) return inherited;
  if (options.type === 'Identifier' && options.name === 'undefined') return inherited;
  const fields = visibleMembers(options, find);
  if (!fields) return undefined;
  const declared = fields.get(field);
  if (!declared) return inherited;
  const schemas = visibleMembers(declared, find);
  if (!schemas) return undefined;
  const own = [...schemas].map(([key, value]) => [key, readSchema(value, find)] as const);
  return new Map([...inherited, ...own]);
}

function visibleMembers(node: Node, find: FindBinding): Map<string, Node> | undefined {
  const members = membersOf(node, find);
  if (!members) return undefined;
  const values = new Map<string, Node>();
  for (const { key, value } of members) {
    if (key === undefined) return undefined;
    values.set(key, value);
  }
  return values;
}

function readSchema(expression: Node, find: FindBinding): Schema {
  const call = resolveValue(expression, find);
  const method = calledMethod(call);
  if (call.type !== 'CallExpression' || !method) return { kind: 'opaque' };
  const kind = method.name;
  const isScalar = kind === 'string' || kind === 'int' || kind === 'number';
  if (!isScalar || !mayBeOurs(resolveName(method.receiver, find), 'param')) {
    return { kind: 'opaque' };
  }
  if (!call.arguments[0]) return { kind };
  const fallback = resolveValue(call.arguments[0], find);
  return fallback.type === 'Literal'
    ? { kind, defaultText: String(fallback.value) }
    : { kind: 'opaque' };
}
