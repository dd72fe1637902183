import {
  useEffect,
  useMemo,
  type JSXElementConstructor,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { RoutingView } from '../../navigation/view.js';
import { fail } from '../../routes/RoutingError.js';
import { isCommitted } from '../../state/blankState.js';
import type { RoutingState } from '../../state/types.js';
import { getContexts, useScope } from '../context.js';
import { Fallback } from './Fallback.js';
import { HoldTransition } from './HoldTransition.js';
import { lacksData } from './lacksData.js';
import { Level } from './Outlet.js';
import type {
  Branch,
  ErrorViewProps,
  ViewEntry,
  ViewIndex,
  ViewMatch,
  ViewProps,
  Views,
} from './types.js';
import { useShownSlice } from './useShownSlice.js';
import { findEntries, findKey } from './viewIndex.js';

interface RouteViewsProps {
  /** A list joins the views of routes that were added later to the first ones. */
  views: Views | readonly Views[];
  /** Shown where no route matches, the route has no view, or an error has the status 404. */
  notFound?: JSXElementConstructor<ViewProps> | undefined;
  /** Shown in place of a view that threw, or whose loader did. */
  error?: JSXElementConstructor<ErrorViewProps> | undefined;
  /** Shown until the first location has passed its guards, and while a view suspends. */
  fallback?: ReactNode;
  /** Renders a change of page as a React transition: the old page stays while the new suspends. */
  transition?: boolean | undefined;
}

function readIndex(views: Views | undefined): ViewIndex {
  return (
    views?.['~index'] ??
    fail('UNKNOWN_ROUTE', 'views for <RouteViews>', views, 'Pass the result of defineViews')
  );
}

function matchViews(
  view: RoutingView,
  indexes: ViewIndex[],
  slice: RoutingState,
  NotFound: ViewEntry['View'],
): ViewMatch[] {
  const { name } = slice;
  const found = findEntries(indexes, name);
  const layouts = found.filter((entry) => entry.isLayout);
  // A layout at its own URL is a page already, with an empty outlet.
  const page = found.find((entry) => !entry.isLayout) ?? {
    name,
    View: layouts.at(-1)?.name === name ? undefined : NotFound,
  };
  const failed = layouts.find((entry) => lacksData(view, entry.name, slice)) ?? page;
  return [...layouts, page].map((entry): ViewMatch => ({
    ...entry,
    key: findKey(entry, slice)!,
    slice,
    error: entry === failed ? slice.error : null,
  }));
}

/** Renders the page that the store is on, inside its layouts. */
export function RouteViews(props: RouteViewsProps): ReactElement {
  const { views, notFound: NotFound, error: ErrorView, fallback } = props;
  const { view, mountedViews } = useScope();
  const [slice, transition] = useShownSlice(props.transition);
  const indexes = useMemo(() => [views].flat().map(readIndex), [views]);
  useEffect(() => {
    mountedViews.add(indexes);
    return () => void mountedViews.delete(indexes);
  }, [mountedViews, indexes]);

  const matches = matchViews(view, indexes, slice, NotFound);
  const lazy = indexes.find((index) => index.lazy)?.lazy;
  const { Provider } = getContexts().Branch;
  const branch: Branch = {
    slice,
    indexes,
    matches,
    ErrorView,
    NotFound,
    fallback,
    transition,
  };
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
