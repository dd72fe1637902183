import { isPlainObject, type Values } from '../routes/json.js';

type Compare = (a: never, b: never, key?: string) => boolean | undefined;

/**
 * Deep equality for what an entry's state may hold, which needn't be JSON. `compare` is asked
 * first about each pair of values, and leaves it to us with `undefined`.
 */
export function isEqual(first: unknown, second: unknown, compare?: Compare): boolean {
  const ancestors: unknown[] = [];

  function visit(a: unknown, b: unknown, key?: string): boolean {
    const answer = compare?.(a as never, b as never, key);
    if (answer !== undefined) return !!answer;
    if (Object.is(a, b) || ancestors.includes(a)) return true;
    if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
    const isSameKind = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
    if (!isSameKind) return false;

    const [left, right] = [a, b] as [Values, Values];
    ancestors.push(a);
    const isSame = Object.keys({ ...left, ...right }).every((it) => visit(left[it], right[it], it));
    ancestors.pop();
    return isSame;
  }

  return visit(first, second);
}
