import { isJson } from '../json.js';
import { fail } from '../RoutingError.js';
import { validate, type Schema, type WritableSchema } from '../schema.js';
import { createSchema, refuse, type Result } from './createSchema.js';

const MAX_DEPTH = 32;

export interface Codec<Value> {
  /** Refuses a text by throwing, or by returning `undefined`. */
  parse(text: string): Value | undefined;
  stringify(value: NoInfer<Value>): string;
}

/** A schema for a value that is written as one text. */
export function createCodec(
  read: (text: string) => Result,
  stringify: (value: unknown) => string,
  fallback?: unknown,
): WritableSchema {
  function readInput(input: unknown): Result {
    if (input === undefined)
      return fallback === undefined ? refuse('a value') : { value: fallback };
    // A key whose default is an array is offered its text in an array.
    const [text, ...others] = [input].flat();
    if (typeof text !== 'string' || others.length) return refuse('one value');
    try {
      const result = read(text);
      // Everywhere else `null` means that a key is absent, so it could not be written back.
      return !result.issues && result.value == null ? refuse('a text that gives a value') : result;
    } catch (error) {
      return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
    }
  }

  function write(value: unknown): string[] {
    if (!isJson(value)) throw new Error('Expected JSON, with no dates, class instances or cycles');
    return [stringify(value)];
  }
  return createSchema(readInput, write);
}

export function codec(options: Codec<unknown> & { default?: unknown }): Schema {
  if (typeof options?.parse !== 'function' || typeof options.stringify !== 'function') {
    fail('INVALID_PATTERN', '{ parse, stringify } for param.codec', options, 'Pass both functions');
  }
  const read = (text: string): Result => ({ value: options.parse(text) });
  return createCodec(read, (value) => options.stringify(value), options.default);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (!value || typeof value !== 'object') return false;
  return !levels || Object.values(value).some((member) => isDeeperThan(levels - 1, member));
}

export function json(schema?: Schema, fallback?: unknown): Schema {
  if (schema !== undefined && !schema?.['~standard']) {
    const fix = 'Pass the default second, after a schema or undefined';
    fail('INVALID_PATTERN', 'a schema for param.json', schema, fix);
  }
  function read(text: string): Result {
    const value: unknown = JSON.parse(text);
    if (isDeeperThan(MAX_DEPTH, value)) {
      return refuse(`JSON that is nested at most ${MAX_DEPTH} deep`);
    }
    return schema ? validate(schema, value) : { value };
  }
  // `null` is a default too, as for a sort that is nullable.
  const absent = fallback === undefined ? findOwnDefault(schema) : fallback;
  return createCodec(read, JSON.stringify, absent);
}

/** What the schema makes of an absent value, as with zod's `.default()`. */
function findOwnDefault(schema: Schema | undefined): unknown {
  const result = schema && validate(schema, undefined);
  return result?.issues ? undefined : result?.value;
}
