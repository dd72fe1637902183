import {
  useEffect,
  useMemo,
  type JSXElementConstructor,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isWithin } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import { isCommitted } from '../../state/blankState.js';
import { getContexts, useScope } from '../context.js';
import { useSlice } from '../useSlice.js';
import { Fallback } from './Fallback.js';
import { findEntries, findKey } from './findEntries.js';
import { Level } from './Outlet.js';
import type { ErrorViewProps, Screen, Slot, ViewEntry, ViewProps, Views } from './types.js';

interface RouteViewsProps {
  /** A list joins the views of routes that were added later to the first ones. */
  views: Views | readonly Views[];
  /** Shown where no route matches, or the route has no view. */
  notFound?: JSXElementConstructor<ViewProps> | undefined;
  /** Shown in place of a view that threw, or whose loader did. */
  error?: JSXElementConstructor<ErrorViewProps> | undefined;
  /** Shown until the first location has passed its guards, and while a view suspends. */
  fallback?: ReactNode;
}

function readEntries(views: Views | undefined): readonly ViewEntry[] {
  return views?.['~entries'] ?? fail('UNKNOWN_ROUTE', 'views', views, 'Take them from defineViews');
}

/** Renders the page that the store is on, inside its layouts. */
export function RouteViews({ views, notFound, error, fallback }: RouteViewsProps): ReactElement {
  const { view, mountedViews } = useScope();
  const slice = useSlice((whole) => whole);
  const entries = useMemo(() => [views].flat().flatMap(readEntries), [views]);
  useEffect(() => {
    mountedViews.add(entries);
    return () => void mountedViews.delete(entries);
  }, [mountedViews, entries]);
  if (!isCommitted(slice)) return <Fallback>{fallback}</Fallback>;

  const { name } = slice;
  const found = findEntries(entries, name);
  // An ancestor's name is a prefix of its descendants', so it is the shorter.
  const layouts = found
    .filter((entry) => entry.isLayout)
    .sort((a, b) => a.name!.length - b.name!.length);
  // A layout at its own URL is a page already, with an empty outlet.
  const page = found.find((entry) => !entry.isLayout) ?? {
    name,
    View: layouts.some((entry) => entry.name === name) ? undefined : notFound,
  };
  const slots = [...layouts, page].map((entry): Slot => ({
    ...entry,
    key: findKey(entry, slice)!,
  }));

  // A loader that failed has left no data, which the views at and below its node count on.
  const loader = view.findFailedLoader(slice);
  const failed = slots.find(
    (slot) => !slot.isLayout || (loader !== undefined && isWithin(slot.name, loader)),
  );

  const { Provider } = getContexts().Screen;
  const screen: Screen = {
    slice,
    entries,
    slots,
    failed,
    fallback,
    ErrorView: error,
    Keeper: entries.find((entry) => entry.keeping)?.keeping!.Keeper,
  };
  return (
    <Provider value={screen}>
      <Level screen={screen} depth={0} slot={slots[0]} />
    </Provider>
  );
}
