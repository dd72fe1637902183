import { useCallback } from 'react';
import { useStore } from 'react-redux';
import { toUrlRequest } from '../../navigation/routes/resolveRequest.js';
import type { NavigateArgs, NavigateOptions } from '../../state/navigate.js';
import type {
  CheckedTarget,
  NamesMissingParams,
  NavigationTarget,
} from '../../state/requestTypes.js';
import { toPathRequest } from '../../state/toPathRequest.js';
import { useScope } from '../context.js';
import { follow } from '../links/resolveDestination.js';
import { useLatest } from '../useLatest.js';

/** Takes the arguments of `pushPath`, with `replace` and `relative` among the options. */
export type Navigate = NamesMissingParams<void> &
  (<const To extends NavigationTarget>(to: CheckedTarget<To>, ...args: NavigateArgs<To>) => void);

/** A function that navigates as a `Link` in the same place would. It never changes. */
export function useNavigate(): Navigate {
  const latestScope = useLatest(useScope());
  const store = useStore();
  return useCallback(
    (...args: Parameters<typeof toPathRequest>) => {
      const scope = latestScope.current;
      const request = toPathRequest(...args);
      // The options of a `{ name }` target have been merged into the request.
      const options = (args[2] ?? request) as NavigateOptions;
      follow(toUrlRequest(scope.view.table, request), scope, store, options);
    },
    [latestScope, store],
  ) as Navigate;
}
