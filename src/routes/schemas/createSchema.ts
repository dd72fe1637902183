import { isEqualJson } from '../json.js';
import type { SchemaResult, WritableSchema, Writer } from '../schema.js';
import { encodeQueryText } from '../writeValue.js';

export type Result = SchemaResult<unknown>;

export function refuse(expected: string): Result {
  return { issues: [{ message: `Expected ${expected}` }] };
}

/** Commas and colons are legal in a query, and lists and JSON read better with them. */
function encode(text: string): string {
  return encodeQueryText(text).replace(/%2C|%3A/g, decodeURIComponent);
}

/** Without `stringify`, a value is written as `String` writes it. */
export function createSchema(
  validate: (input: unknown) => Result,
  stringify?: Writer['stringify'],
): WritableSchema {
  return {
    '~standard': { version: 1, vendor: 'redux-named-routes', validate },
    '~writer': stringify && { stringify, encode, equals: isEqualJson },
  };
}
