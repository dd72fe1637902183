import { useMemo } from 'react';
import { useScope } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { createScroller } from './createScroller.js';
import { usePageChange } from './usePageChange.js';

/** Scrolls the window as a browser does between documents. Render one, beside `RouteViews`. */
export function ScrollRestoration(): null {
  const { routing } = useScope();
  const scroller = useMemo(() => createScroller(routing), [routing]);
  useClientLayoutEffect(() => scroller.takeOver(), [scroller]);
  usePageChange(scroller);
  return null;
}
