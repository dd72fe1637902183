import { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history-4';
import { tick } from '../../support/app';

/** jsdom's own list. Walking the entries with `go` would cost more than the rest of a sequence. */
const session = () => window._sessionHistory;

let events = 0;
for (const type of ['popstate', 'hashchange']) window.addEventListener(type, () => events++);

/** jsdom takes one timer to move and another to tell of a new hash. */
export async function untilStill() {
  for (let seen; seen !== events;) {
    seen = events;
    await tick();
    await tick();
  }
}

/** A new history. In the window, one entry that it doesn't know lies behind, as after a reload. */
export function createHistory({ kind, basename, hashType, start }, getUserConfirmation) {
  if (kind === 'memory') {
    const initialEntries = ['/before', start];
    return createMemoryHistory({ initialEntries, initialIndex: 1, getUserConfirmation });
  }
  const prefix = { slash: '/#/', noslash: '/#', hashbang: '/#!/' }[hashType];
  const toUrl = (path) => (kind === 'hash' ? prefix + (basename + path).slice(1) : basename + path);
  session()._currentIndex = 0;
  window.history.replaceState(null, '', toUrl('/before'));
  window.history.pushState(null, '', toUrl(start));
  const create = kind === 'hash' ? createHashHistory : createBrowserHistory;
  return create({ basename, hashType, getUserConfirmation });
}

export function readEntries(history) {
  if (history.entries) return { index: history.index, entries: [...history.entries] };
  return {
    address: window.location.href,
    index: session()._currentIndex,
    entries: session()._entries.map(({ url, stateObj }) => [
      url.path,
      url.query,
      url.fragment,
      stateObj,
    ]),
  };
}
