import { splitUrl } from './encoding.js';
import { getOwn, isSameJson, type Values } from './json.js';
import { parseSearch, readDeclared, type QuerySource } from './query.js';
import type { WritableSchema } from './schema.js';
import { encodeHash, encodePairs, writeQueryValue } from './writeValue.js';

/** The `key=text` pairs of a query, as they are spelt. */
export function splitPairs(search: string): string[] {
  return search.length > 1 ? search.slice(1).split('&') : [];
}

export function hasKey(pair: string, key: string): boolean {
  return new URLSearchParams(`?${pair}`).has(key);
}

export function joinPairs(pairs: string[]): string {
  const text = pairs.join('&');
  return text && `?${text}`;
}

/** Sets query keys on a URL, and its hash. What doesn't change keeps its spelling and its place. */
export function withQuery(
  url: string,
  changes: Values,
  newHash: string | undefined,
  route: QuerySource,
): string {
  const [pathname, search, hash] = splitUrl(url);
  const current = parseSearch(search);
  let pairs = splitPairs(search);

  for (const [key, value] of Object.entries(changes)) {
    const texts = writeQueryValue(value, key, route);
    const oldTexts = current.get(key) ?? [];
    if (isSameJson(texts, oldTexts) || isReadAs(value, oldTexts, key, route)) continue;

    const position = oldTexts.length ? pairs.findIndex((pair) => hasKey(pair, key)) : pairs.length;
    const after = pairs.slice(position).filter((pair) => !hasKey(pair, key));
    pairs = [...pairs.slice(0, position), ...encodePairs(key, texts, route), ...after];
  }
  return pathname + joinPairs(pairs) + (newHash == null ? hash : encodeHash(newHash, route.label));
}

/** Whether the texts give the value already, as `?flag` gives `true`. */
function isReadAs(value: unknown, texts: string[], key: string, route: QuerySource): boolean {
  const schema: WritableSchema | undefined = getOwn(route.query, key);
  if (!schema || value == null) return false;
  const equals = schema['~writer']?.equals ?? isSameJson;
  return equals(value, readDeclared(schema, texts, key, route.label));
}
