import { fail } from './RoutingError.js';

export const MAX_URL_LENGTH = 131_072;

export function checkLength(url: string, label: string): string {
  if (url.length <= MAX_URL_LENGTH) return url;
  const expected = `a URL of at most ${MAX_URL_LENGTH} characters for ${label}`;
  return fail('URL_TOO_LONG', expected, url.length, 'Keep large values in the store');
}

/** A value as the text that stands for it in a URL, before encoding. */
export function toText(value: unknown, key: string, label: string): string {
  const isText = typeof value === 'string' && !/\p{Cs}/u.test(value);
  if (isText || Number.isFinite(value) || typeof value === 'boolean') return `${value}`;
  return refuseValue(value, key, label, 'well-formed text, a number or a boolean');
}

export function refuseValue(
  value: unknown,
  key: string,
  label: string,
  expected: string,
  fix = 'Pass another value',
): never {
  return fail('INVALID_PARAM', `${expected} for "${key}" of ${label}`, value, fix);
}

/** Decodes once. A broken escape stays as it was written. */
export function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

export type UrlParts = [pathname: string, search: string, hash: string];

export function splitUrl(url: string): UrlParts {
  let hashAt = url.indexOf('#');
  if (hashAt < 0) hashAt = url.length;
  let searchAt = url.indexOf('?');
  if (searchAt < 0 || searchAt > hashAt) searchAt = hashAt;
  return [url.slice(0, searchAt), url.slice(searchAt, hashAt), url.slice(hashAt)];
}
