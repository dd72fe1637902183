import { createBrowserHistory, createMemoryHistory, type History } from 'history';

export function stripOrigin(url: string): string {
  return url.replace(/^(https?:\/\/[^/?#]*)?\/?/i, '/');
}

/** The browser's history, or a memory history at `url`, which may be a whole URL with its origin. */
export function createDefaultHistory(url = '/'): History {
  if (typeof document !== 'undefined') return createBrowserHistory();
  return createMemoryHistory({ initialEntries: [stripOrigin(url)] });
}
