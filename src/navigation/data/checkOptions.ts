import { isPlainObject } from '../../routes/json.js';
import { fail } from '../../routes/RoutingError.js';

const isTime = ([key, value]: [string, unknown]): boolean =>
  (key === 'staleTime' || key === 'gcTime') &&
  (value === undefined || (typeof value === 'number' && value >= 0));

/** Refuses a malformed option of `createRouting` or of a loader. `place` names which it is. */
export function checkOptions(
  options: { cache?: unknown; onError?: unknown; reloadOn?: unknown },
  place: string,
): void {
  const { cache = false } = options;
  if (isPlainObject(cache) ? !Object.entries(cache).every(isTime) : typeof cache !== 'boolean') {
    const fix = 'Pass true, false, or { staleTime, gcTime } in milliseconds';
    fail('INVALID_PARAM', `cache options for ${place}`, cache, fix);
  }
  for (const key of ['onError', 'reloadOn'] as const) {
    if (options[key] !== undefined && typeof options[key] !== 'function') {
      fail('INVALID_PARAM', `a function as ${key} for ${place}`, options[key], 'Pass one, or none');
    }
  }
}
