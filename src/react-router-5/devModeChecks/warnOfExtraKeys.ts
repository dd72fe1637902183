import type { PartialLocation4 } from '../types.js';

const KEYS = ['pathname', 'search', 'hash', 'state', 'key'];

/** history 4 hands a location's other keys on to the next page, and some apps pass data that way. */
export function warnOfExtraKeys(to: PartialLocation4, path: string): void {
  const extra = Object.keys(to).filter((key) => !KEYS.includes(key));
  if (!extra.length) return;
  console.warn(
    `The location for "${path}" has keys that the next page won't get: ${extra.join(', ')}. ` +
      'Put them in its `state` or its `search`.',
  );
}
