import type { Schema, SchemaResult, WritableSchema, Writer } from '../schema.js';

export type Result = SchemaResult<unknown>;

export function refuse(expected: string): Result {
  return { issues: [{ message: `Expected ${expected}` }] };
}

export function createSchema(
  validate: (input: unknown) => Result,
  writer?: Writer,
): WritableSchema {
  return { '~standard': { version: 1, vendor: 'redux-named-routes', validate }, '~writer': writer };
}

/** Runs a schema inside another. A promise is handed on as the value, for the route to report. */
export function validateInner(schema: Schema, input: unknown): Result {
  const result = schema['~standard'].validate(input);
  return 'then' in result ? { value: result.catch(() => {}) } : result;
}
