import { checkLength, splitUrl } from './encoding.js';
import { fail } from './RoutingError.js';

/** Only a base for the URL parser. Nothing is ever sent there. */
const ORIGIN = 'http://localhost';

/** Paths that a URL parser would change: odd characters, dot segments, an empty query or hash. */
const NEEDS_PARSING = /[^\w/?#%&=+,;:@!$()*.~-]|\/(\.|%2[eE])|\?#|[?#]$/;

/** Whether a browser would read the text as having a scheme or a host. */
export function isExternal(url: string): boolean {
  // Browsers skip leading spaces and control characters, and tabs and newlines anywhere.
  return /^[\0- ]*([a-z][a-z\d+.\t\n\r-]*:|[/\\][\t\n\r]*[/\\])/i.test(url);
}

/** An absolute path, spelt as a browser's address bar spells it. */
export function normalizePath(path: string): string {
  if (!NEEDS_PARSING.test(path)) return path;
  const { pathname, search, hash } = new URL(ORIGIN + path);
  // URL parsers disagree on `|` and `^`, and a hash history encodes a backtick in the query.
  return pathname.replace(/[|^]/g, encodeURIComponent) + search.replaceAll('`', '%60') + hash;
}

/** Makes a reference absolute. The path of `from` counts as a folder, trailing slash or not. */
export function resolvePath(to: string, from: string): string {
  checkLength(to, 'a navigation');
  const path = to[0] === '/' ? normalizePath(to) : resolveRelative(to, from);
  // Dot segments can hide a host: `/.//other.example`.
  if (path[1] === '/' || (path !== to && isExternal(to))) {
    fail('EXTERNAL_URL', 'a path inside the app', to, 'Use an anchor to leave the site');
  }
  return checkLength(path, 'a navigation');
}

function resolveRelative(to: string, from: string): string {
  const [base, baseSearch] = splitUrl(from[0] === '/' ? from : `/${from}`);
  const [reference, search, hash] = splitUrl(to);
  if (!reference) return normalizePath(base + (search || baseSearch) + hash);

  const path = normalizePath(`${base.replace(/\/$/, '')}/${to}`);
  // The parser ends `..` with a slash that the caller didn't write.
  return reference.endsWith('/') ? path : path.replace(/^([^?#]+)\/(?=[?#]|$)/, '$1');
}
