import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { fail } from '../../routes/RoutingError.js';
import { isCommitted } from '../../state/blankState.js';
import { getContexts, useScope } from '../context.js';
import { Fallback } from './Fallback.js';
import { HoldTransition } from './HoldTransition.js';
import { matchViews } from './matchViews.js';
import { Level } from './Outlet.js';
import type { Branch, StandIns, ViewIndex, Views } from './types.js';
import { useShownSlice } from './useShownSlice.js';

interface RouteViewsProps extends StandIns {
  /** A list joins the views of routes that were added later to the first ones. */
  views: Views | readonly Views[];
  /** Shown until the first location has passed its guards, and while a view suspends. */
  fallback?: ReactNode;
  /** Renders a change of page as a React transition: the old page stays while the new suspends. */
  transition?: boolean | undefined;
}

function readIndex(views: Views | undefined): ViewIndex {
  return (
    (views?.['~index'] as ViewIndex | undefined) ??
    fail('UNKNOWN_ROUTE', 'views for <RouteViews>', views, 'Pass the result of defineViews')
  );
}

/** Renders the page that the store is on, inside its layouts. */
export function RouteViews(props: RouteViewsProps): ReactElement {
  const { views, fallback } = props;
  const { view, mountedViews } = useScope();
  const [slice, transition] = useShownSlice(props.transition);
  const indexes = useMemo(() => [views].flat().map(readIndex), [views]);
  useEffect(() => {
    mountedViews.add(indexes);
    return () => void mountedViews.delete(indexes);
  }, [mountedViews, indexes]);

  const matches = matchViews(view, indexes, slice, props);
  const lazy = indexes.find((index) => index.lazy)?.lazy;
  const { Provider } = getContexts().Branch;
  const branch: Branch = { slice, indexes, matches, transition };
  return (
    <Provider value={branch}>
      {lazy && <lazy.Loader indexes={indexes} slice={slice} />}
      {isCommitted(slice) ? (
        <Level branch={branch} depth={0} match={matches[0]} />
      ) : (
        <Fallback>{fallback}</Fallback>
      )}
      {transition && <HoldTransition transition={transition} />}
    </Provider>
  );
}
