import { isInternalPath } from './isInternalPath.js';
import { normalizePath } from './resolvePath.js';
import { fail } from './RoutingError.js';

/** The URL as a browser spells it, which has no line break or other text that a header can't hold. */
export function toDocumentUrl(url: unknown): string {
  if (isInternalPath(url)) return normalizePath(url);
  try {
    if (/^https?:\/\//i.test(url as string)) return new URL(url as string).href;
  } catch {
    // It gets the error below.
  }
  const fix = 'Pass an http or https URL, or a path that begins with one slash';
  return fail('INVALID_PARAM', 'a URL for redirectDocument', url, fix);
}
