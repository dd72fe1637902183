import type { RouteInfo } from '../routeInfo.js';

/** Warns of a schema for a param that the pattern lacks: a typo that would leave it unchecked. */
export function warnOfStrayParams(nodes: RouteInfo[]): void {
  for (const { name, pattern, params, paramNames } of nodes) {
    const stray = Object.keys(params ?? {}).find((key) => !paramNames.includes(key));
    if (pattern && stray) {
      console.warn(
        `Route "${name}" has a schema for the param "${stray}", which ${pattern} lacks. ` +
          'Correct the key, or move it to `query`.',
      );
    }
  }
}
