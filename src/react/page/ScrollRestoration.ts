import { useMemo } from 'react';
import { useScope } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { createScroller } from './createScroller.js';
import { createScrollArea, type ScrollTarget } from './scrollArea.js';
import { usePageChange } from './usePageChange.js';

interface ScrollRestorationProps {
  /** A selector or a ref for the element that scrolls. Without it, that is the window. */
  target?: ScrollTarget | undefined;
}

/** Scrolls as a browser does between documents. Render one for the window, and one for each pane. */
export function ScrollRestoration({ target }: ScrollRestorationProps = {}): null {
  const { view } = useScope();
  const scroller = useMemo(() => createScroller(view, createScrollArea(target)), [view, target]);
  useClientLayoutEffect(() => scroller.connect(), [scroller]);
  usePageChange(scroller);
  return null;
}
