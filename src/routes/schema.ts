import { isJson, type Json } from './json.js';
import { fail } from './RoutingError.js';

/** The part of Standard Schema (standardschema.dev) that routes use. */
export interface Schema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

export type Schemas = Record<string, Schema<Json | undefined>>;

/** The schema's output, or `undefined` if it turns the input down. `label` names the route. */
export function parse(schema: Schema, input: unknown, key: string, label: string): unknown {
  let output: unknown;
  try {
    const result = schema['~standard'].validate(input);
    output = 'then' in result ? result.catch(() => {}) : result.issues ? undefined : result.value;
  } catch {
    // Any text can arrive in a URL, so a transform that throws has only turned it down.
  }
  if (isJson(output)) return output;
  if (typeof output === 'object') {
    fail(
      'INVALID_PARAM',
      `JSON from the schema for "${key}" of ${label}`,
      output,
      'Use a synchronous schema, not an async one, with JSON output',
    );
  }
}
