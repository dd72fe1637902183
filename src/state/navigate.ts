import type { Action } from 'redux';
import { fail } from '../routes/RoutingError.js';
import type { AwaitedRequest, NavigationResult } from './awaitedRequest.js';
import { pushPath, replacePath } from './requestActions.js';
import type {
  CheckedTarget,
  NamesMissingParams,
  NavigationArgs,
  NavigationTarget,
} from './requestTypes.js';
import { toPathRequest } from './toPathRequest.js';

export interface NavigateOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean | undefined;
  /** What `..` climbs: one route, which is the default, or one segment of the path. */
  relative?: 'route' | 'path' | undefined;
}

type WithOptions<Args, Position> = {
  [Key in keyof Args]: Key extends Position ? Args[Key] & NavigateOptions : Args[Key];
};

/** The arguments of `pushPath`, with `replace` and `relative` among the options. */
export type NavigateArgs<To> = Extract<
  WithOptions<NavigationArgs<To>, To extends { name: string } ? '0' : '1'>,
  unknown[]
>;

type NavigateThunk = (dispatch: (action: Action) => unknown) => Promise<NavigationResult>;

function createThunk(to: unknown, ...args: unknown[]): NavigateThunk {
  const payload = toPathRequest(to, ...(args as []));
  // The options of a `{ name }` target have been merged into the request.
  const { replace, relative = 'route' } = (args[1] ?? payload) as NavigateOptions;
  const { type } = replace ? replacePath : pushPath;

  return async (dispatch) => {
    const request: AwaitedRequest = { type, payload, meta: { isAwaited: true, relative } };
    const result = (await dispatch(request)) as Partial<NavigationResult> | undefined;
    if (result?.outcome) return result as NavigationResult;
    const fix = 'Use routing.middleware, and have each middleware before it return next(action)';
    return fail('NOT_STARTED', "the navigation's result from dispatch", result, fix);
  };
}

/** A thunk that navigates, and tells how the navigation ended. It waits while a blocker holds it. */
export const navigate: NamesMissingParams<NavigateThunk> &
  (<const To extends NavigationTarget>(
    to: CheckedTarget<To>,
    ...args: NavigateArgs<To>
  ) => NavigateThunk) = createThunk;
