export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

export type Values = Record<string, unknown>;

/** True for object literals, also those from another realm or with no prototype. */
export function isPlainObject(value: unknown): value is Values {
  if (!value || typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** Reads a key that may be spelt like a member of `Object.prototype`. */
export function getOwn<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Deeper values would overflow the stack, here or where a browser copies them. */
export const MAX_JSON_DEPTH = 1000;

/** Whether JSON holds the value without loss. A key set to `undefined` counts as absent. */
export function isJson(value: unknown, depthLeft = MAX_JSON_DEPTH): boolean {
  const members = Array.isArray(value)
    ? [...value]
    : isPlainObject(value) && Object.values(value).filter((member) => member !== undefined);
  // A cycle ends here too.
  if (members) return depthLeft > 0 && members.every((member) => isJson(member, depthLeft - 1));
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

export function isSameJson(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

/** Whether two values are the same JSON, whatever the order of their keys. */
export function isEqualJson(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const isSameAt = (key: string) => isEqualJson(getOwn(a as Values, key), getOwn(b as Values, key));
  return Array.isArray(a) === Array.isArray(b) && Object.keys({ ...a, ...b }).every(isSameAt);
}
