import { useCallback } from 'react';
import { useStore } from 'react-redux';
import { toUrlRequest } from '../../navigation/routes/resolveRequest.js';
import type { NamedTarget, NavigationArgs, NavigationTarget } from '../../state/requestTypes.js';
import { toPathRequest } from '../../state/toPathRequest.js';
import { useScope } from '../context.js';
import { follow, type FollowOptions } from '../links/resolveDestination.js';
import { useLatest } from '../useLatest.js';

type WithOptions<Args, Position> = {
  [Key in keyof Args]: Key extends Position ? Args[Key] & FollowOptions : Args[Key];
};

/** Takes the arguments of `pushPath`, with `replace` and `relative` among the options. */
export type Navigate = <const To extends NavigationTarget>(
  to: To,
  ...args: Extract<WithOptions<NavigationArgs<To>, To extends NamedTarget ? '0' : '1'>, unknown[]>
) => void;

/** A function that navigates as a `Link` in the same place would. It never changes. */
export function useNavigate(): Navigate {
  const latestScope = useLatest(useScope());
  const store = useStore();
  return useCallback(
    (...args: Parameters<typeof toPathRequest>) => {
      const scope = latestScope.current;
      const request = toPathRequest(...args);
      // The options of a `{ name }` target have been merged into the request.
      const options = (args[2] ?? request) as FollowOptions;
      follow(toUrlRequest(scope.view.table, request), scope, store, options);
    },
    [latestScope, store],
  ) as Navigate;
}
