import type { History, Location, MemoryHistory } from 'history';

/** What history 5 keeps in each entry of the browser's history. */
interface NativeState {
  idx?: number;
  key?: string;
  usr?: unknown;
}

/** The browser's own history, if `history` stands on it. */
function getNative(history: History): globalThis.History | undefined {
  if ('index' in history || typeof document === 'undefined') return undefined;
  const key = (window.history.state as NativeState | null)?.key ?? 'default';
  return key === history.location.key ? window.history : undefined;
}

/** The current location. history 5 reads a state of `0`, `''` or `false` back as `null`. */
export function readLocation(history: History): Location {
  const state = (getNative(history)?.state as NativeState | null)?.usr;
  return state == null ? history.location : { ...history.location, state };
}

/**
 * The current entry's place. An entry that the browser made itself, as for a hash edited by hand,
 * has no number, and neither have those that history 5 adds after it; they are given `expected`.
 */
export function readIndex(history: History, expected = NaN): number {
  const native = getNative(history);
  if (!native) return (history as Partial<MemoryHistory>).index ?? NaN;

  const state = native.state as NativeState | null;
  if (Number.isInteger(state?.idx)) return state!.idx!;
  try {
    if (expected >= 0) native.replaceState({ ...state, idx: expected }, '');
  } catch {
    // Throttled. The number is only missed if the user comes back to this entry.
  }
  return expected;
}

/** Browsers limit the rate of writes: Chromium drops the excess in silence, and Safari throws. */
export type WriteResult = 'written' | 'throttled' | 'blocked';

export function tryWrite(
  history: History,
  method: 'push' | 'replace',
  url: string,
  state: unknown,
): WriteResult {
  const { key } = history.location;
  const native = getNative(history);
  const name = `${method}State` as const;
  const original = native?.[name];
  const wasOwn = native && Object.hasOwn(native, name);
  let wasAttempted = false;

  // history 5 answers an exception from `pushState` by loading the page afresh. For the length
  // of this one call it is shown a dropped write instead.
  if (native) {
    native[name] = (...args) => {
      wasAttempted = true;
      try {
        original!.apply(native, args);
      } catch {
        // Found out below, by the key.
      }
    };
  }
  try {
    history[method](url, state);
  } catch (error) {
    wasAttempted = true;
    // The write went through, so it is another listener of the history that failed.
    if (history.location.key !== key) console.error(error);
  } finally {
    if (wasOwn) native[name] = original!;
    else if (native) delete (native as Partial<typeof native>)[name];
  }

  if (history.location.key !== key) return 'written';
  return wasAttempted ? 'throttled' : 'blocked';
}
