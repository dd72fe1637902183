import type { Schema } from './schema.js';

export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

export type Output<S> = S extends Schema<infer Value> ? Exclude<Value, undefined> : never;

/** Whether the schema turns an absent key into a value. */
export type HasDefault<S> =
  S extends Schema<infer Value, infer Input>
    ? undefined extends Value
      ? false
      : unknown extends Input
        ? // A coercing zod schema takes anything, so only zod's own marker tells.
          S extends { _zod: { optin: 'optional' | 'defaulted' } }
          ? true
          : false
        : undefined extends Input
          ? true
          : false
    : false;

export type DefaultedKeys<Schemas> = {
  [Key in keyof Schemas]: HasDefault<Schemas[Key]> extends true ? Key : never;
}[keyof Schemas];
