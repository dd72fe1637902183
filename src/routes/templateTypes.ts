import type { Json } from './json.js';
import type { Schema } from './schema.js';
import type { Flatten, Output } from './schemaTypes.js';

/** The names in braces: `'id' | 'title'` for `'{id}-{title}'`. */
type PartNames<Text extends string> = string extends Text
  ? string
  : Text extends `${string}{${infer Name}}${infer Rest}`
    ? Name | PartNames<Rest>
    : never;

/** A schema for any of the parts, and for nothing else. */
export type PartSchemas<Text extends string, Given> = {
  [Name in keyof Given]: Name extends PartNames<Text> ? Schema<Json | undefined> : never;
};

/** What a template reads. A part with no schema is text. */
export type TemplateValue<Text extends string, Schemas> = string extends Text
  ? Record<string, Json>
  : Flatten<{
      [Name in PartNames<Text>]: Name extends keyof Schemas ? Output<Schemas[Name]> : string;
    }>;
