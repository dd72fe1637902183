// No app ever holds the default history, so it has only what the adapter calls. Its entries are
// written as history 5 writes them.
import { nanoid } from '@reduxjs/toolkit';
import type { Action, History, Location } from 'history';
import { createPath } from '../../routes/createPath.js';
import { toLocation } from './basename.js';
import { readNativeLocation } from './nativeHistory.js';

type Write = (method: 'push' | 'replace', location: Location, url: string) => void;

export function stripOrigin(url: string): string {
  return url.replace(/^(https?:\/\/[^/?#]*)?\/?/i, '/');
}

/** The browser's history, or a memory history at `url`, which may be a whole URL with its origin. */
export function createDefaultHistory(url = '/'): History {
  return typeof document === 'undefined' ? createInMemory(stripOrigin(url)) : createInWindow();
}

function createInWindow(): History {
  const [history, announce] = createHistory(
    () => readNativeLocation({ createHref: createPath }),
    (method, { state, key }, url) => window.history[`${method}State`]({ usr: state, key }, '', url),
    (delta) => window.history.go(delta),
  );
  window.addEventListener('popstate', () => announce('POP'));
  return history;
}

function createInMemory(url: string): History {
  const entries = [toLocation(url, null, nanoid(8))];
  let index = 0;
  const [history, announce] = createHistory(
    () => entries[index]!,
    (method, location) => {
      if (method === 'push') entries.length = ++index;
      entries[index] = location;
    },
    (delta) => {
      if (entries[index + delta]) index += delta;
      announce('POP');
    },
  );
  return Object.defineProperty(history, 'index', { get: () => index });
}

/** A history, and the function that tells its one listener of a move. */
function createHistory(
  read: () => Location,
  write: Write,
  go: History['go'],
): [History, (action: `${Action}`) => void] {
  let listener: (() => void) | undefined;
  function announce(action: `${Action}`): void {
    history.action = action;
    history.location = read();
    listener?.();
  }
  const writeBy =
    (method: 'push' | 'replace', action: `${Action}`) =>
    (url: string, state: unknown = null): void => {
      write(method, toLocation(url, state, nanoid(8)), url);
      announce(action);
    };

  const history = {
    action: 'POP',
    location: read(),
    createHref: createPath,
    push: writeBy('push', 'PUSH'),
    replace: writeBy('replace', 'REPLACE'),
    go,
    listen(next: () => void) {
      listener = next;
      return () => (listener = undefined);
    },
  };
  return [history as object as History, announce];
}
