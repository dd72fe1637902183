import { overrideMethod } from '../../navigation/history/overrideMethod.js';
import { sendWrite } from '../../navigation/history/sendWrite.js';
import { waitForLanding } from '../../navigation/history/stepQueue.js';
import type { RouterWrites, Unwritten } from './types.js';

type WriteArgs = Parameters<History['pushState']>;
type Method = 'pushState' | 'replaceState';

/** The router gives each write a new key. A script that copies its state keeps the old one. */
function isRouterWrite(native: History, state: WriteArgs[0]): boolean {
  return !!state?.key && 'usr' in state && state.key !== native.state?.key;
}

/** Hands the router's calls of a method to `onWrite`. Returns a function that ends this. */
function intercept(
  native: History,
  name: Method,
  onWrite: (args: WriteArgs, write: () => void) => void,
): () => void {
  const own = Object.hasOwn(native, name) ? native[name] : undefined;
  let isOn = true;

  function standIn(...args: WriteArgs): void {
    const write = (): void => (own ?? Object.getPrototypeOf(native)[name]).apply(native, args);
    if (isOn && isRouterWrite(native, args[0])) onWrite(args, write);
    else write();
  }

  const restore = overrideMethod(native, name, standIn);
  return () => {
    // A script that has wrapped it goes on calling it.
    isOn = false;
    restore();
  };
}

/**
 * Left alone, the router answers a write that fails by loading the page afresh, or never notices.
 * This tries it again while the browser throttles, and keeps the error if it can never succeed.
 */
export function interceptWrites(
  native: History,
  isMoving: () => boolean,
  onRetried: () => void,
): RouterWrites {
  let unwritten: Unwritten | undefined;
  let stopWaiting: (() => void) | undefined;
  let restores: (() => void)[] | undefined;

  function drop(): void {
    stopWaiting?.();
    unwritten = undefined;
  }

  function attempt(args: WriteArgs, write: () => void): void {
    const [{ key }, , url] = args;
    drop();
    try {
      if (sendWrite(native, `${url}`, write) === 'written') return;
      unwritten = { key };
      retryLater(args, write);
    } catch (error) {
      unwritten = { key, error };
    }
  }

  function retryLater(args: WriteArgs, write: () => void): void {
    stopWaiting = waitForLanding(() => {
      // The write would land in the wrong entry.
      if (isMoving()) return retryLater(args, write);
      attempt(args, write);
      onRetried();
    }, 1);
  }

  return {
    findUnwritten: () => unwritten,
    drop,
    setIntercepting(isOn) {
      if (isOn) {
        restores ??= [
          intercept(native, 'pushState', attempt),
          intercept(native, 'replaceState', attempt),
        ];
      } else {
        restores?.forEach((restore) => restore());
        restores = undefined;
      }
    },
  };
}
