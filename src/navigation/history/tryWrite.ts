import type { History } from 'history';
import { fail } from '../../routes/RoutingError.js';
import { createHref } from './nativeHistory.js';
import { overrideOnce } from './overrideOnce.js';

/** Browsers limit the rate of writes: Chromium drops the excess in silence, and the others throw. */
export type WriteResult = 'written' | 'throttled' | 'blocked';

export interface Write {
  method: 'push' | 'replace';
  url: string;
  state: unknown;
}

/** For a history that isn't the window's. */
export function tryWrite(history: History, { method, url, state }: Write): WriteResult {
  const { key } = history.location;
  try {
    history[method](url, state);
  } catch (error) {
    if (history.location.key === key) return 'throttled';
    // The write went through, so it is another listener of the history that failed.
    console.error(error);
  }
  return history.location.key === key ? 'blocked' : 'written';
}

/** Gives nothing if the browser took the write, and else what it threw, or `{}` if it was silent. */
function findFailure(write: () => void): Partial<Error> | undefined {
  const before = window.history.state;
  try {
    write();
  } catch (error) {
    return error as Error;
  }
  return window.history.state === before ? {} : undefined;
}

/** A throttled browser takes no write at all, not even one that changes nothing. */
function isThrottled(failure: Partial<Error>): boolean {
  const probe = findFailure(() => window.history.replaceState(window.history.state, ''));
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
      ? "Keep <base href> on the page's origin, and under file:// use createHashHistory"
      : 'Pass a smaller state, and see that no script cancels the navigation',
  );
}

/** Throws a `RoutingError` for a write that can never succeed. */
export function tryNativeWrite(history: History, write: Write, index: number): WriteResult {
  const native = window.history;
  const name = `${write.method}State` as const;
  let result = 'blocked' as WriteResult;
  let failure: Partial<Error> | undefined;

  // history 5 answers an exception by loading the page afresh, and its
  // count of the entries is wrong once another script has added one. history 4 decodes the URL.
  const restore = overrideOnce(native, name, (state) => {
    const send = (): void =>
      native[name]({ ...state, idx: index }, '', createHref(history, write.url));
    failure = findFailure(send);
    result = failure && isThrottled(failure) ? 'throttled' : 'written';
    // Once more, as the throttle may have ended this very moment.
    failure = failure && result === 'written' ? findFailure(send) : undefined;
  });
  try {
    history[write.method](write.url, write.state);
  } catch (error) {
    // Another listener of the history has failed.
    console.error(error);
  }
  restore();
  if (failure) refuseWrite(write.url, failure);
  return result;
}
