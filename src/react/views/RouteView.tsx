import { Suspense, useMemo, type ReactElement } from 'react';
import { findSharedParams } from '../../routes/findSharedParams.js';
import { isCommitted } from '../../state/blankState.js';
import type { RoutingState } from '../../state/types.js';
import { getContexts, useScope, type Scope } from '../context.js';
import { ErrorBoundary } from './ErrorBoundary.js';
import { Fallback } from './Fallback.js';
import { lacksData } from './lacksData.js';
import type { LevelProps, ViewMatch } from './types.js';
import { findKey } from './viewIndex.js';

type Identify = (slice: RoutingState) => string;

/** Follows the slice while it is the view's to show, and then stays at the last that was. */
function followWhileShown(identify: Identify, first: RoutingState): Scope['getOwnSlice'] {
  const identity = identify(first);
  let checked = first;
  let own = first;
  return (slice) => {
    // Every link and hook in the view asks about each slice.
    if (slice !== checked && isCommitted(slice) && identify(slice) === identity) own = slice;
    checked = slice;
    return own;
  };
}

/** One instance of a view, with its scope, its fallback and its error boundary. */
export function RouteView(props: LevelProps & { match: ViewMatch }): ReactElement {
  const { branch, depth, match } = props;
  const { name, View, slice, node, nearest } = match;
  const { Provider } = getContexts().Scope;
  const outer = useScope();

  // In a transition, a view's hooks must meet new params or a failed loader in the background, as
  // its props do. So they stop following the store there, and a new scope brings them up to date.
  const readDeferred = (it: RoutingState): unknown[] => [
    node && findSharedParams(node).map((key) => it.params[key]),
    lacksData(outer.view, name, it),
  ];
  const identify: Identify = (it) =>
    findKey(match, it) + JSON.stringify(branch.transition ? readDeferred(it) : []);
  const identity = identify(slice);
  const scope = useMemo(
    () => ({ ...outer, name, getOwnSlice: followWhileShown(identify, slice), depth: depth + 1 }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `identity` stands for the rest.
    [outer, identity, depth],
  );

  const { params } = slice;
  // The same element, so that a navigation renders a layout only if its params have changed.
  const view = useMemo(() => View && <View params={params} />, [View, params]);
  return (
    <Provider value={scope}>
      <Suspense fallback={<Fallback transition={branch.transition}>{nearest.fallback}</Fallback>}>
        {nearest.error || nearest.notFound ? (
          <ErrorBoundary scope={scope} match={match}>
            {view}
          </ErrorBoundary>
        ) : (
          view
        )}
      </Suspense>
    </Provider>
  );
}
