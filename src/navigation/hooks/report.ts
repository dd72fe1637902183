import type { RouteMatch } from '../../state/types.js';
import { callHook } from './maybePromise.js';

/** Hears of what a guard, a loader, `onEnter`, `onLeave` or a lazy import threw, and for which page. */
export type OnError = (error: unknown, page: Pick<RouteMatch, 'path' | 'name'>) => unknown;

/** Hands an error to the app's `onError`. If there is none, `isLogged` sends it to the console. */
export type Report = (error: unknown, page: RouteMatch, isLogged?: boolean) => void;

export function createReport(onError: OnError | undefined): Report {
  return (error, { path, name }, isLogged) => {
    if (onError) callHook(() => onError(error, { path, name }), console.error);
    else if (isLogged) console.error(error);
  };
}
