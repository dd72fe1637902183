export type RoutingErrorCode =
  | 'MISSING_PARAM'
  | 'INVALID_PARAM'
  | 'UNKNOWN_ROUTE'
  | 'INVALID_PATTERN'
  | 'EXTERNAL_URL'
  | 'INVALID_STATE'
  | 'URL_TOO_LONG'
  | 'REDIRECT_LOOP'
  | 'NOT_STARTED'
  | 'SLICE_NOT_FOUND';

/** The one error that the library throws. `code` is stable; the message is for people. */
export class RoutingError extends Error {
  override name = 'RoutingError';
  declare readonly code: RoutingErrorCode;

  constructor(code: RoutingErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 200));
  if (Object(value) !== value) return String(value);
  const kind = {}.toString.call(value).slice(8, -1);
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** Throws a message that says what was expected, what arrived and the fix. */
export function fail(
  code: RoutingErrorCode,
  expected: string,
  received: unknown,
  fix: string,
): never {
  throw new RoutingError(code, `Expected ${expected}, but got ${describe(received)}. ${fix}.`);
}
