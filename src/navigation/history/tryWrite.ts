import type { History } from 'history';
import { createHref } from './nativeHistory.js';
import { overrideMethod } from './overrideMethod.js';
import { sendWrite } from './sendWrite.js';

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

/** Throws a `RoutingError` for a write that can never succeed. */
export function tryNativeWrite(history: History, write: Write, index: number): WriteResult {
  const native = window.history;
  const name = `${write.method}State` as const;
  let result = 'blocked' as WriteResult;
  let refusal: unknown;

  // history 5 answers an exception by loading the page afresh, and its
  // count of the entries is wrong once another script has added one. history 4 decodes the URL.
  const restore = overrideMethod(native, name, (state) => {
    restore();
    try {
      result = sendWrite(native, write.url, () =>
        native[name]({ ...state, idx: index }, '', createHref(history, write.url)),
      );
    } catch (error) {
      refusal = error;
    }
  });
  try {
    history[write.method](write.url, write.state);
  } catch (error) {
    // Another listener of the history has failed.
    console.error(error);
  }
  restore();
  if (refusal) throw refusal;
  return result;
}
