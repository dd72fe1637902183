// What `navigate` and the middleware agree on.
import type { Action } from 'redux';
import type { PathRequest } from './requestTypes.js';

export type NavigationOutcome = 'committed' | 'redirected' | 'refused' | 'superseded' | 'cancelled';

export interface NavigationResult {
  outcome: NavigationOutcome;
  /** The path that is showing now. */
  path: string;
}

/** A request for which the middleware returns a promise of the result. */
export interface AwaitedRequest extends Action {
  payload: PathRequest;
  meta: { isAwaited: true; relative: 'route' | 'path' };
}

export function isAwaited(request: Action): request is AwaitedRequest {
  return !!(request as Partial<AwaitedRequest>).meta?.isAwaited;
}
