import { refuseValue, toText } from './encoding.js';
import { getOwn, isSameJson } from './json.js';
import { readDeclared, type QuerySource } from './query.js';
import { parse, validate, type WritableSchema } from './schema.js';

/** The text of a path param, before encoding. It throws unless the text reads back as the value. */
export function writeParam(
  schema: WritableSchema | undefined,
  value: unknown,
  key: string,
  label: string,
): string {
  const writer = schema?.['~writer'];
  const text = writer ? `${toTexts(schema, value, key, label)}` : toText(value, key, label);
  if (!schema) return text;

  const readBack = parse(schema, text, key, label);
  const isSame = writer ? writer.equals(readBack, value) : `${readBack ?? ''}` === text;
  return isSame ? text : refuseWithReason(findReason(schema, text), value, key, label);
}

/** The texts of a query key, before encoding. There are none for `null` or the default. */
export function writeQueryValue(value: unknown, key: string, route: QuerySource): string[] {
  if (value == null) return [];
  const { query, label } = route;
  const schema: WritableSchema | undefined = getOwn(query, key);
  const texts = toTexts(schema, value, key, label);
  if (!schema) return texts;

  const writer = schema['~writer'];
  const readBack = readDeclared(schema, texts, key, label);
  // Text may be tidied on the way in, as by a trim. Any other value must come back as it is.
  const isAccepted = writer
    ? writer.equals(readBack, value)
    : `${readBack ?? ''}` === `${texts}` ||
      (typeof value === 'string' && parse(schema, value, key, label) != null);
  if (!isAccepted) {
    refuseWithReason(
      findReason(schema, Array.isArray(value) ? texts : texts[0]),
      value,
      key,
      label,
    );
  }
  return (writer?.equals ?? isSameJson)(value, parse(schema, undefined, key, label)) ? [] : texts;
}

/** A quote is written as a browser would leave it. */
export function encodeQueryText(text: string): string {
  return encodeURIComponent(text).replaceAll("'", '%27');
}

/** A key and its texts as the `key=text` pairs of a query. */
export function encodePairs(key: string, texts: string[], { query, label }: QuerySource): string[] {
  const encode = getOwn<WritableSchema>(query, key)?.['~writer']?.encode ?? encodeQueryText;
  const name = encodeQueryText(toText(key, 'query', label));
  return texts.map((text) => `${name}=${encode(text)}`);
}

/** A hash with its `#`, or `''`. Percent signs stay, as they do in a browser. */
export function encodeHash(hash: string, label: string): string {
  const text = toText(hash, 'hash', label).replace(/^#/, '');
  return text && `#${encodeURI(text).replaceAll('%25', '%')}`;
}

function toTexts(
  schema: WritableSchema | undefined,
  value: unknown,
  key: string,
  label: string,
): string[] {
  let items: unknown[];
  try {
    items = schema?.['~writer']?.stringify(value) ?? [value].flat();
  } catch (error) {
    refuseWithReason((error as Error).message, value, key, label);
  }
  return items.flatMap((item) => (item == null ? [] : toText(item, key, label)));
}

function findReason(schema: WritableSchema, input: unknown): string | undefined {
  return validate(schema, input).issues?.[0]?.message;
}

function refuseWithReason(
  reason: string | undefined,
  value: unknown,
  key: string,
  label: string,
): never {
  const fix = reason ? `The schema says "${reason}"` : 'It would be read back as another value';
  return refuseValue(value, key, label, 'a value that the schema accepts', fix);
}
