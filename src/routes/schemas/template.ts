import { getOwn, isPlainObject, type Values } from '../json.js';
import { fail } from '../RoutingError.js';
import { validate, type Schema, type WritableSchema } from '../schema.js';
import { createCodec } from './codec.js';
import { refuse, type Result } from './createSchema.js';

/** Splitting by this gives a template's own texts, with a part's name between each two. */
const PART = /\{([\w-]+)\}/;

export function template(text: string, schemas: Record<string, WritableSchema> = {}): Schema {
  const pieces = typeof text === 'string' ? text.split(PART) : [];
  const [head = '', ...tails] = pieces.filter((_, position) => position % 2 === 0);
  const names = pieces.filter((_, position) => position % 2 === 1);
  checkText(text, names, head, tails);
  checkSchemas(text, names, schemas);
  const expression = toExpression(head, tails);

  /** The segment with this text for each part, and the template's own text as `spell` has it. */
  const join = (parts: string[], spell: (own: string) => string): string =>
    spell(head) + parts.map((part, position) => part + spell(tails[position]!)).join('');

  function read(segment: string): Result {
    const parts = expression.exec(segment)?.slice(1);
    if (!parts) return refuse(`text of the form ${text}`);
    const value: Values = {};
    for (const [position, name] of names.entries()) {
      const schema = getOwn(schemas, name);
      const result = schema ? validate(schema, parts[position]) : { value: parts[position] };
      if (result.issues) return result;
      value[name] = result.value;
    }
    return { value };
  }

  function stringify(value: unknown): string {
    const parts = names.map((name) => {
      const part = isPlainObject(value) ? getOwn(value, name) : undefined;
      if (part == null) throw new Error(`Expected an object with "${name}", for ${text}`);
      return `${getOwn(schemas, name)?.['~writer']?.stringify(part) ?? part}`;
    });
    return join(parts, String);
  }

  /** Only a segment that has been read back gets here, so the expression matches it. */
  function encodeSegment(segment: string): string {
    return join(expression.exec(segment)!.slice(1).map(encodeURIComponent), encodeOwnText);
  }

  const schema = createCodec(read, stringify);
  return { ...schema, '~writer': { ...schema['~writer']!, encodeSegment } } as WritableSchema;
}

function encodeOwnText(text: string): string {
  return encodeURI(text).replace(/[?#]/g, encodeURIComponent);
}

/**
 * Each part but the last ends where the text after it first appears. A lookahead is never tried
 * again, which keeps the time linear. As in a pattern, letter case doesn't count.
 */
function toExpression(head: string, tails: string[]): RegExp {
  const escape = (text: string): string => text.replace(/\W/g, '\\$&');
  const parts = tails
    .map(escape)
    .map((tail, position) =>
      position < tails.length - 1
        ? `(?=([^]+?)${tail})(?:\\${position + 1})${tail}`
        : `([^]+)${tail}`,
    );
  return new RegExp(`^${escape(head)}${parts.join('')}$`, 'i');
}

function refuseArgument(expected: string, received: unknown, fix: string): never {
  return fail('INVALID_PATTERN', `${expected} for param.template`, received, fix);
}

function checkText(text: unknown, names: string[], head: string, tails: string[]): void {
  if (!names.length || [head, ...tails].some((own) => /[{}/\p{Cs}]/u.test(own))) {
    refuseArgument('one segment with parts in braces', text, "Write it like '{id}-{title}'");
  }
  if (tails.slice(0, -1).includes('')) {
    refuseArgument('text between the parts', text, 'Put a separator such as "-" between them');
  }
  if (new Set(names).size < names.length || names.includes('__proto__')) {
    refuseArgument('a name of its own in each part', text, 'Rename one');
  }
}

function checkSchemas(text: string, names: string[], schemas: unknown): void {
  const fix = `Pass schemas under the names in ${text}`;
  if (!isPlainObject(schemas)) refuseArgument('an object of schemas', schemas, fix);
  for (const [name, schema] of Object.entries(schemas)) {
    if (!names.includes(name)) refuseArgument("a part's name", name, fix);
    if (!(schema as Schema | undefined)?.['~standard']) refuseArgument('a schema', schema, fix);
  }
}
