import { fail } from '../../routes/RoutingError.js';

/** Gives nothing if the browser took the write, and else what it threw, or `{}` if it was silent. */
function findFailure(native: History, write: () => void): Partial<Error> | undefined {
  const before = native.state;
  try {
    write();
  } catch (error) {
    return error as Error;
  }
  return native.state === before ? {} : undefined;
}

/** A throttled browser takes no write at all, not even one that changes nothing. */
function isThrottled(native: History, failure: Partial<Error>): boolean {
  const probe = findFailure(native, () => native.replaceState(native.state, ''));
  // A state that isn't an object never looks new.
  return !!probe && !!(probe.name || !failure.name);
}

function refuseWrite(url: string, { name }: Partial<Error>): never {
  const isUrl = name === 'SecurityError';
  return fail(
    isUrl ? 'EXTERNAL_URL' : 'INVALID_STATE',
    'a history entry that the browser accepts',
    url,
    isUrl
      ? "Keep <base href> on the page's origin. Use createHashHistory under file://, and createMemoryHistory in a srcdoc frame"
      : 'Pass a smaller state, and see that no script cancels the navigation',
  );
}

/**
 * Runs a `pushState` or `replaceState`, and throws a `RoutingError` if it can never succeed.
 * Browsers limit the rate of writes: Chromium drops the excess in silence, and the others throw.
 */
export function sendWrite(
  native: History,
  url: string,
  write: () => void,
): 'written' | 'throttled' {
  const failure = findFailure(native, write);
  if (failure && isThrottled(native, failure)) return 'throttled';
  // Once more, as the throttle may have ended this very moment.
  const again = failure && findFailure(native, write);
  return again ? refuseWrite(url, again) : 'written';
}
