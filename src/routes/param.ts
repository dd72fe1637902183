import type { Json } from './json.js';
import type { Schema } from './schema.js';
import type { HasDefault, Output } from './schemaTypes.js';
import { codec, json, type Codec } from './schemas/codec.js';
import { list, type ListOptions } from './schemas/list.js';
import { matching, readBoolean, readInt, readNumber, scalar } from './schemas/scalars.js';
import { template } from './schemas/template.js';
import type { PartSchemas, TemplateValue } from './templateTypes.js';
import type { Empty } from './types.js';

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
  /** A text that the whole expression matches. */
  matching: {
    (regex: RegExp): Schema<string, string>;
    (regex: RegExp, fallback: string): Schema<string, string | undefined>;
  };
  /** A query key with any number of values. It is `[]` when absent, unless it has a default. */
  list: {
    (): Schema<string[], string[] | undefined>;
    <Item>(
      item: Schema<Item>,
      options?: ListOptions<NoInfer<Item>>,
    ): Schema<Item[], string[] | undefined>;
  };
  /** A value that is written as JSON. The schema checks what `JSON.parse` gives. */
  json: {
    (): Schema<Json, string>;
    (schema: undefined, fallback: Json): Schema<Json, string | undefined>;
    <S extends Schema>(
      schema: S,
    ): Schema<Output<S>, HasDefault<S> extends true ? string | undefined : string>;
    <S extends Schema>(schema: S, fallback: Output<S>): Schema<Output<S>, string | undefined>;
  };
  /** One segment as an object of its parts: `'{id}-{title}'` reads `7-my-post`. */
  template<Text extends string, Schemas extends PartSchemas<Text, Schemas> = Empty>(
    text: Text,
    schemas?: Schemas,
  ): Schema<TemplateValue<Text, Schemas>, string>;
  /** A value with a spelling of your own. It must be JSON. */
  codec: {
    <Value>(codec: Codec<Value> & { default: NoInfer<Value> }): Schema<Value, string | undefined>;
    <Value>(codec: Codec<Value> & { default?: undefined }): Schema<Value, string>;
  };
}

/** Schemas for path params and query keys. The last argument is the default. */
export const param = {
  string: (fallback?: string) => scalar('one text', (text) => text, fallback),
  int: (fallback?: number) => scalar('a whole number', readInt, fallback),
  number: (fallback?: number) => scalar('a finite number', readNumber, fallback),
  boolean: (fallback?: boolean) => scalar('true or false', readBoolean, fallback),
  oneOf(values: readonly unknown[], fallback?: unknown) {
    const read = (text: string) => values.find((value) => String(value) === text);
    return scalar(`one of ${values.join(', ')}`, read, fallback);
  },
  matching,
  list,
  json,
  template,
  codec,
} as ParamSchemas;
