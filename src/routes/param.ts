import type { Schema } from './schema.js';

/** `Input` includes `undefined` when there is a default, as in other Standard Schemas. */
export interface Scalar<Value> {
  (): Schema<Value, string>;
  (fallback: Value): Schema<Value, string | undefined>;
}

export interface ParamSchemas {
  string: Scalar<string>;
  /** A whole number that JavaScript holds exactly, in its plain spelling. */
  int: Scalar<number>;
  /** A finite decimal number. */
  number: Scalar<number>;
  /** `true` or `false`. A query key with no value is `true`. */
  boolean: Scalar<boolean>;
  oneOf: {
    <const Value extends string | number>(values: readonly Value[]): Schema<Value, string>;
    <const Value extends string | number>(
      values: readonly Value[],
      fallback: NoInfer<Value>,
    ): Schema<Value, string | undefined>;
  };
  /** A query key that may repeat. It is `[]` when absent. */
  list: {
    (): Schema<string[], string[] | undefined>;
    <Item>(item: Schema<Item>): Schema<Item[], string[] | undefined>;
  };
}

function createSchema(read: (input: unknown) => unknown): Schema {
  const validate = (input: unknown) => {
    const value = read(input);
    return value === undefined ? { issues: [{ message: 'Invalid value' }] } : { value };
  };
  return { '~standard': { version: 1, vendor: 'redux-named-routes', validate } };
}

function scalar(read: (text: string) => unknown, fallback: unknown): Schema {
  return createSchema((input) => {
    if (input === undefined) return fallback;
    return typeof input === 'string' ? read(input) : undefined;
  });
}

function readInt(text: string): number | undefined {
  return Number.isSafeInteger(+text) && String(+text) === text ? +text : undefined;
}

function readNumber(text: string): number | undefined {
  const isDecimal = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  // JSON has no negative zero.
  return isDecimal && Number.isFinite(+text) ? +text || 0 : undefined;
}

function readBoolean(text: string): boolean | undefined {
  if (text === 'false') return false;
  return text === 'true' || text === '' ? true : undefined;
}

function readList(input: unknown, item: Schema | undefined): unknown {
  const texts = [input ?? []].flat();
  if (!item) return texts;
  const values: unknown[] = [];
  for (const text of texts) {
    const result = item['~standard'].validate(text);
    // Handed on as the value, so that the route reports its async schema.
    if ('then' in result) return result.catch(() => {});
    if (result.issues) return undefined;
    values.push(result.value);
  }
  return values;
}

/** Schemas for path params and query keys. The argument is the default. */
export const param = {
  string: (fallback?: string) => scalar((text) => text, fallback),
  int: (fallback?: number) => scalar(readInt, fallback),
  number: (fallback?: number) => scalar(readNumber, fallback),
  boolean: (fallback?: boolean) => scalar(readBoolean, fallback),
  oneOf: (values: readonly unknown[], fallback?: unknown) =>
    scalar((text) => values.find((value) => String(value) === text), fallback),
  list: (item?: Schema) => createSchema((input) => readList(input, item)),
} as ParamSchemas;
