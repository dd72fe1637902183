import type { RouteInfo } from './routeInfo.js';

/** What in a registry could take a URL from the route that built it. */
export interface Rivals {
  /** Every static segment in lower case: a param spelt like one might reach another route. */
  words: Set<string>;
  /** A param with text after it, as in `:id.json`, might take any other route's URL. */
  hasSuffix: boolean;
  /** Without them, a twin reads the same values from a URL. */
  hasSchemas: boolean;
}

/** Reads the patterns as one text, so that the first link doesn't parse every route. */
export function findRivals(nodes: RouteInfo[]): Rivals {
  const text = nodes.map((node) => node.pattern).join('/');
  return {
    words: new Set(text.replaceAll('?', '').toLowerCase().split('/')),
    hasSuffix: /\/:[\w-]+[^\w/?-]/.test(text),
    hasSchemas: nodes.some((node) => node.params),
  };
}
