import { refuseValue, splitUrl, toText } from './encoding.js';
import { getOwn, isSameJson, type Values } from './json.js';
import type { RouteInfo } from './routeInfo.js';
import { parse, type Schema } from './schema.js';

type QuerySource = Pick<RouteInfo, 'query' | 'label'>;

/** For a URL that no route describes. */
export const UNDECLARED: QuerySource = { query: undefined, label: 'the URL' };

function parseSearch(search: string): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  new URLSearchParams(search).forEach((text, key) => {
    if (!texts.get(key)?.push(text)) texts.set(key, [text]);
  });
  return texts;
}

function readDeclared(schema: Schema, texts: string[], key: string, label: string): unknown {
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

  const texts = parseSearch(search);
  const values = new Map<string, unknown>();
  for (const [key, list] of texts) values.set(key, list.length > 1 ? list : list[0]);
  for (const [key, schema] of Object.entries(query ?? {})) {
    const value = readDeclared(schema, texts.get(key) ?? [], key, label);
    if (value === undefined) values.delete(key);
    else values.set(key, value);
  }
  // Unlike assignment, this keeps `__proto__` as an ordinary key.
  return Object.fromEntries(values);
}

function writeValue(value: unknown, key: string, { query, label }: QuerySource): string[] {
  const texts = [value].flat().flatMap((item) => (item == null ? [] : toText(item, key, label)));
  const schema = getOwn(query, key);
  if (!schema || value == null) return texts;

  const readBack = readDeclared(schema, texts, key, label);
  // Text may be tidied on the way in, as by a trim. Any other value must come back as it is.
  const isAcceptedText = typeof value === 'string' && parse(schema, value, key, label) != null;
  if (!isAcceptedText && `${readBack ?? ''}` !== `${texts}`) {
    refuseValue(value, key, label, 'a value that the schema accepts');
  }
  return isSameJson(value, parse(schema, undefined, key, label)) ? [] : texts;
}

/** Sets query keys on a URL, removing those that are empty or at their default, and its hash. */
export function withQuery(
  url: string,
  changes: [key: string, value: unknown][],
  newHash: string | undefined,
  route: QuerySource,
): string {
  const [pathname, search, hash] = splitUrl(url);
  const texts = parseSearch(search);
  for (const [key, value] of changes) {
    texts.set(toText(key, 'query', route.label), writeValue(value, key, route));
  }
  const pairs = [...texts].flatMap(([key, list]) =>
    list.map((text) => `${encodeURIComponent(key)}=${encodeURIComponent(text)}`),
  );
  // Quotes and percent signs are written as a browser would leave them.
  const newSearch = `?${pairs.join('&')}`.replaceAll("'", '%27');
  const fragment =
    newHash == null
      ? hash
      : `#${encodeURI(toText(newHash, 'hash', route.label).replace(/^#/, '')).replaceAll('%25', '%')}`;
  return pathname + (pairs.length ? newSearch : '') + (fragment === '#' ? '' : fragment);
}
