import { createBrowserHistory, createMemoryHistory, type History } from 'history';

/** The browser's history, or a memory history at `url`, which may be a whole URL with its origin. */
export function createDefaultHistory(url = '/'): History {
  if (typeof document !== 'undefined') return createBrowserHistory();
  return createMemoryHistory({ initialEntries: [url.replace(/^(https?:\/\/[^/?#]*)?\/?/i, '/')] });
}
