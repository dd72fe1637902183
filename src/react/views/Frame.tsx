import { Suspense, useMemo, useState, type ReactElement } from 'react';
import { isCommitted } from '../../state/blankState.js';
import type { RoutingState } from '../../state/types.js';
import { getContexts, useScope, type Scope } from '../context.js';
import { ErrorBoundary } from './ErrorBoundary.js';
import { Fallback } from './Fallback.js';
import { findKey } from './findEntries.js';
import type { LevelProps, Slot } from './types.js';

/** Follows the slice while it is this view's to show, and then stays at the last that was. */
function followWhileShown(slot: Slot, first: RoutingState): Scope['see'] {
  let seen = first;
  return (slice) =>
    isCommitted(slice) && findKey(slot, slice) === slot.key ? (seen = slice) : seen;
}

/** One instance of a view, with its scope, its fallback and its error boundary. */
export function Frame({ screen, depth, slot }: LevelProps & { slot: Slot }): ReactElement {
  const { name, View } = slot;
  const { ErrorView, failed, fallback } = screen;
  const { Provider } = getContexts().Scope;
  const outer = useScope();
  const [see] = useState(() => followWhileShown(slot, screen.slice));
  const scope = useMemo(
    () => ({ ...outer, name, see, depth: depth + 1 }),
    [outer, name, see, depth],
  );

  const slice = see(screen.slice);
  const { params } = slice;
  // The same element, so that a navigation renders a layout only if its params have changed.
  const view = useMemo(() => View && <View params={params} />, [View, params]);
  return (
    <Provider value={scope}>
      <Suspense fallback={<Fallback>{fallback}</Fallback>}>
        {ErrorView ? (
          <ErrorBoundary
            scope={scope}
            slice={slice}
            error={failed?.key === slot.key ? slice.error : null}
            ErrorView={ErrorView}
          >
            {view}
          </ErrorBoundary>
        ) : (
          view
        )}
      </Suspense>
    </Provider>
  );
}
