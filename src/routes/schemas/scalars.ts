import { fail } from '../RoutingError.js';
import type { Schema } from '../schema.js';
import { createSchema, refuse } from './createSchema.js';

/** A schema for one text. `read` gives `undefined` for a text that isn't what is `expected`. */
export function scalar(
  expected: string,
  read: (text: string) => unknown,
  fallback: unknown,
): Schema {
  return createSchema((input) => {
    const value =
      input === undefined ? fallback : typeof input === 'string' ? read(input) : undefined;
    return value === undefined ? refuse(expected) : { value };
  });
}

export function readInt(text: string): number | undefined {
  return Number.isSafeInteger(+text) && String(+text) === text ? +text : undefined;
}

export function readNumber(text: string): number | undefined {
  const isDecimal = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  // JSON has no negative zero.
  return isDecimal && Number.isFinite(+text) ? +text || 0 : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  if (text === 'false') return false;
  return text === 'true' || text === '' ? true : undefined;
}

export function matching(regex: RegExp, fallback?: string): Schema {
  if (typeof regex?.source !== 'string') {
    fail('INVALID_PATTERN', 'a regular expression for param.matching', regex, 'Pass one');
  }
  // Under the m flag, ^ and $ would settle for one line. A sticky search and a lookahead don't.
  const whole = new RegExp(`(?:${regex.source})(?![^])`, `${regex.flags.replace('y', '')}y`);
  const read = (text: string) => (text.search(whole) === 0 ? text : undefined);
  return scalar(`text that matches ${regex}`, read, fallback);
}
