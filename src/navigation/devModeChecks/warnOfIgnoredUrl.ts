import type { History } from 'history';
import { createPath } from '../../routes/createPath.js';
import { normalizePath } from '../../routes/resolvePath.js';
import { stripOrigin } from '../history/defaultHistory.js';
import type { RoutingOptions } from '../types.js';

/** Warns of a `url` option that loses to the browser's address or to the `history` option. */
export function warnOfIgnoredUrl(
  { url, history }: Pick<RoutingOptions, 'url' | 'history'>,
  { location }: History,
): void {
  if (url === undefined || (!history && typeof document === 'undefined')) return;
  const address = createPath(location);
  // A server never sees the hash.
  const toPage = (path: string): string => normalizePath(stripOrigin(path).split('#')[0]!);
  if (toPage(url) === toPage(address)) return;
  console.warn(
    `createRouting ignores the url "${url}" and starts at "${address}", because url counts only ` +
      'where there is no window and no history option. To start elsewhere, as in a test, pass ' +
      'history: createMemoryHistory({ initialEntries: [url] }).',
  );
}
