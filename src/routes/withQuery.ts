import { splitUrl } from './encoding.js';
import { getOwn, isSameJson, type Values } from './json.js';
import { listTexts, parseSearch, readDeclared, type QuerySource } from './query.js';
import type { WritableSchema } from './schema.js';
import { encodeHash, encodePairs, writeQueryValue } from './writeValue.js';

/** The `key=text` pairs of a query, as they are spelt. */
export function splitPairs(search: string): string[] {
  return search.length > 1 ? search.slice(1).split('&') : [];
}

/** The decoded key of a pair. An empty pair has none. */
export function readKey(pair: string): string | undefined {
  return new URLSearchParams(`?${pair}`).keys().next().value;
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
  const changed = new Map<string | undefined, string[]>();

  for (const [key, value] of Object.entries(changes)) {
    const texts = writeQueryValue(value, key, route);
    const oldTexts = listTexts(current, key);
    if (isSameJson(texts, oldTexts) || isReadAs(value, oldTexts, key, route)) continue;
    changed.set(key, encodePairs(key, texts, route));
  }

  const kept = splitPairs(search).flatMap((pair) => {
    const key = readKey(pair);
    const replacement = changed.get(key);
    // The new pairs take the place of the key's first one.
    if (replacement) changed.set(key, []);
    return replacement ?? pair;
  });
  const pairs = [kept, ...changed.values()].flat();
  return pathname + joinPairs(pairs) + (newHash == null ? hash : encodeHash(newHash, route.label));
}

/** Whether the texts give the value already, as `?flag` gives `true`. */
function isReadAs(value: unknown, texts: string[], key: string, route: QuerySource): boolean {
  const schema: WritableSchema | undefined = getOwn(route.query, key);
  if (!schema || value == null) return false;
  const equals = schema['~writer']?.equals ?? isSameJson;
  return equals(value, readDeclared(schema, texts, key, route.label));
}
