import { splitUrl } from '../routes/encoding.js';
import { isExternal } from '../routes/resolvePath.js';
import type { To4 } from './types.js';

/** Encoded, so that the pathname of a `location` leads back to the page that it came from. */
const BARE_PERCENT = /%(?![\da-f]{2})/gi;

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

  const isAbsolute = pathname[0] === '/' || isExternal(pathname);
  const folder = isAbsolute ? '' : currentPathname.slice(0, currentPathname.lastIndexOf('/') + 1);
  return folder + pathname.replace(BARE_PERCENT, '%25') + rest;
}
