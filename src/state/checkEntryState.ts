import { isJson, MAX_JSON_DEPTH } from '../routes/json.js';
import { fail } from '../routes/RoutingError.js';

/** A copy of an entry's state. history 5 would reload the page for one that can't be cloned. */
export function checkEntryState(state: unknown, path: string): unknown {
  if (state == null) return null;
  if (isJson(state)) return JSON.parse(JSON.stringify(state));
  const fix = `Remove functions, dates, class instances, cycles and nesting past ${MAX_JSON_DEPTH} levels`;
  return fail('INVALID_STATE', `JSON as the state for "${path}"`, state, fix);
}
