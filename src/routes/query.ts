import type { Values } from './json.js';
import type { RouteInfo } from './routeInfo.js';
import { parse, type Schema } from './schema.js';

export type QuerySource = Pick<RouteInfo, 'query' | 'label'>;

/** For a URL that no route describes. */
export const UNDECLARED: QuerySource = { label: 'the URL' };

/** A query's texts by key, in a list where a key is repeated. It has no prototype. */
export type SearchTexts = Record<string, string | string[] | undefined>;

export function parseSearch(search: string): SearchTexts {
  // `__proto__` is an ordinary key here. `Object.fromEntries` would do as well, but takes
  // quadratic time for up to a thousand keys.
  const texts: SearchTexts = Object.create(null);
  new URLSearchParams(search).forEach((text, key) => {
    const earlier = texts[key];
    if (Array.isArray(earlier)) earlier.push(text);
    else texts[key] = earlier === undefined ? text : [earlier, text];
  });
  return texts;
}

export function listTexts(texts: SearchTexts, key: string): string[] {
  return [texts[key] ?? []].flat();
}

/** The value of a declared key, from each text that the URL gives for it. */
export function readDeclared(schema: Schema, texts: string[], key: string, label: string): unknown {
  const read = (input: unknown): unknown => parse(schema, input, key, label);
  const fallback = read(undefined);
  if (!texts.length) return fallback;
  // A URL can't tell one value from a list of one, so the schema is offered both.
  const single = texts.length === 1 && !Array.isArray(fallback) ? read(texts[0]) : undefined;
  return single ?? read(texts) ?? fallback;
}

/** The query of a URL. Declared keys go through their schemas, and the others stay text. */
export function readQuery(search: string, { query, label }: QuerySource): Values {
  if (!search && !query) return {};

  const values: Values = parseSearch(search);
  for (const [key, schema] of Object.entries(query ?? {})) {
    const value = readDeclared(schema, listTexts(values as SearchTexts, key), key, label);
    if (value === undefined) delete values[key];
    else values[key] = value;
  }
  return Object.setPrototypeOf(values, Object.prototype);
}
