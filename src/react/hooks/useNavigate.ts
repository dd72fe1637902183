import { useCallback } from 'react';
import { useStore } from 'react-redux';
import { pushPath, replacePath } from '../../state/requestActions.js';
import type { NamedTarget, NavigationArgs, NavigationTarget } from '../../state/requestTypes.js';
import { toPathRequest } from '../../state/toPathRequest.js';
import { useScope } from '../context.js';
import { resolveReference } from '../links/resolveReference.js';
import { toReference } from '../../navigation/routes/resolveRequest.js';
import type { RelativeOption } from '../links/types.js';
import { useLatest } from '../useLatest.js';
import { readSlice } from '../useSlice.js';

interface NavigateOptions extends RelativeOption {
  /** Takes the place of the current history entry. */
  replace?: boolean | undefined;
}

type WithOptions<Args, Position> = {
  [Key in keyof Args]: Key extends Position ? Args[Key] & NavigateOptions : Args[Key];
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
      const { replace, relative } = (args[2] ?? request) as NavigateOptions;
      const reference = toReference(scope.view.table, request);
      const path = resolveReference(reference, scope, readSlice(scope, store.getState()), relative);
      const { state, avoidRouterUpdate } = request;
      const create = replace ? replacePath : pushPath;
      store.dispatch(create(path, undefined, { state, avoidRouterUpdate }));
    },
    [latestScope, store],
  ) as Navigate;
}
