import { splitUrl } from '../routes/encoding.js';
import { isExternal } from '../routes/resolvePath.js';
import type { To4 } from './types.js';

/**
 * What a URL parser would drop or misread. It is encoded, so that the decoded pathname of a
 * `location` leads back to the page that it came from.
 */
const MISREAD = /%(?![\da-f]{2})|[\\\0- ]/gi;

function withPrefix(prefix: '?' | '#', text: string | undefined): string {
  if (!text || text === prefix) return '';
  return text[0] === prefix ? text : prefix + text;
}

/**
 * The URL that history 4 reads in `to`. A relative path replaces the last segment, as in a
 * browser, and nothing of the current query or hash is kept. Another site's URL stays as it is.
 */
export function resolveTo(to: To4, currentPathname: string): string {
  const [pathname = '', search, hash] =
    typeof to === 'string' ? splitUrl(to || '/') : [to.pathname, to.search, to.hash];
  const rest = withPrefix('?', search) + withPrefix('#', hash);
  if (!pathname) return currentPathname + rest;
  if (isExternal(pathname)) return pathname + rest;

  const isAbsolute = pathname[0] === '/';
  const folder = isAbsolute ? '' : currentPathname.slice(0, currentPathname.lastIndexOf('/') + 1);
  return folder + pathname.replace(MISREAD, encodeURIComponent) + rest;
}
