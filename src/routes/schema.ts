import { isAsyncYup } from './devModeChecks/isAsyncYup.js';
import { refuseValue } from './encoding.js';
import { isJson, isPlainObject, type Json } from './json.js';

/** The part of Standard Schema (standardschema.dev) that routes use. */
export interface Schema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

export type Schemas = Record<string, Schema<Json | undefined>>;

/** How a built-in schema writes a value that `String` can't. */
export interface Writer {
  /** One text for each time that the key appears. It throws if the value has none. */
  stringify(value: unknown): string[];
  /** Percent-encodes one of those texts for a query. */
  encode(text: string): string;
  /** Percent-encodes a text for a path, where `encodeURIComponent` would escape too much. */
  encodeSegment?(text: string): string;
  equals(a: unknown, b: unknown): boolean;
}

export interface WritableSchema extends Schema {
  readonly '~writer'?: Writer | undefined;
}

/** Yup's standard `validate` is async even for a schema that isn't. */
interface YupSchema extends Schema {
  validateSync?(input: unknown): unknown;
}

/** Runs a schema, and never throws. An async one gives a promise as its value, for `parse` to report. */
export function validate(schema: YupSchema, input: unknown): SchemaResult<unknown> {
  try {
    if (schema.validateSync) return { value: schema.validateSync(input) };
    const result = schema['~standard'].validate(input);
    return 'then' in result ? { value: result.catch(() => {}) } : result;
  } catch (error) {
    if (process.env.NODE_ENV !== 'production' && isAsyncYup(error))
      return { value: Promise.resolve() };
    // Any text can arrive in a URL, so a transform that throws has only turned it down.
    return { issues: [error as Error] };
  }
}

/** A date, a promise, a set or the like: no text in a URL is to blame for one. */
function isInstance(value: unknown): boolean {
  return !!value && typeof value === 'object' && !Array.isArray(value) && !isPlainObject(value);
}

/** The schema's output, or `undefined` if it turns the input down. `label` names the route. */
export function parse(schema: Schema, input: unknown, key: string, label: string): unknown {
  const result = validate(schema, input);
  const output = result.issues ? undefined : result.value;
  if (isJson(output)) return output;
  const instance = output && [output, ...Object.values(output)].find(isInstance);
  if (instance) {
    const fix = 'Use a schema that is not async and gives plain data';
    refuseValue(instance, key, label, 'JSON from the schema', fix);
  }
}
