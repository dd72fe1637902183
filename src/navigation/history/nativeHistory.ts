// What a history 4 or 5 object keeps in the browser's own history.
import type { History, Location } from 'history';
import { normalizePath } from '../../routes/resolvePath.js';
import { fail } from '../../routes/RoutingError.js';
import { toLocation } from './basename.js';

type Source = { createHref(to: never): string };

export const isVersion4 = (history: Source): boolean => 'goBack' in history;

/** history 4 takes no text here. */
export const createHref = (history: Source, url: string): string =>
  history.createHref(toLocation(url, null, '') as never);

/** Not `history.location`, which misses other scripts' writes and reads a state of `0` as `null`. */
export function readNativeLocation(history: Source, view: Window = window): Location {
  const { pathname, search, hash } = view.location;
  const { key, usr, state } = view.history.state ?? {};
  // history 4 may have a basename of its own.
  const root = createHref(history, '/');
  const path = root.includes('#')
    ? hash.slice(1) || '/'
    : pathname.slice(root.length - 1) + search + hash;
  return toLocation(path, isVersion4(history) ? state : usr, `${key || 'default'}`);
}

/** Whether the history stands on this window's, and not on memory or another window's. */
export function isNative(history: History): boolean {
  if ('index' in history || typeof document === 'undefined') return false;
  const { key = 'default', pathname } = history.location;
  const native = readNativeLocation(history);
  return (
    key === native.key &&
    (key !== 'default' || normalizePath(pathname) === normalizePath(native.pathname))
  );
}

/** It gives its entries no key and no state, and hears of its own writes a moment later. */
export function refuseVersion4Hash(history: History): void {
  if (!isVersion4(history) || !createHref(history, '/').includes('#')) return;
  const fix = 'Import createHashHistory from redux-named-routes/react-router-5';
  fail('INVALID_PARAM', 'a hash history of version 5', 'version 4', fix);
}
