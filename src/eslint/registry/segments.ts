import { joinPatterns, parsePattern, type Segment } from '../../routes/pattern.js';

/** A pattern's segments as the library reads them, or `undefined` if the library refuses it. */
export function segmentsOf(pattern: string): Segment[] | undefined {
  try {
    return parsePattern(joinPatterns('/', pattern), 'a route', new Map()).segments;
  } catch {
    return undefined;
  }
}
