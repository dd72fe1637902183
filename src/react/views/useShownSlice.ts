import { useDeferredValue, useRef } from 'react';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { useIsSwipe } from '../page/useIsSwipe.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useSlice } from '../useSlice.js';
import type { PageTransition } from './types.js';

/**
 * The slice to render. With `transition`, that of the old page until React has the new one ready.
 * A store's update is always urgent, so it is the deferred pathname that starts the transition.
 */
export function useShownSlice(
  transition: boolean | undefined,
): [slice: RoutingState, transition: PageTransition | undefined] {
  const { gate } = useScope();
  const latest = useSlice((slice) => slice);
  const lastShown = useRef(latest);
  const { pathname } = latest.location;
  const deferred = useDeferredValue(transition && pathname);

  const isSwipe = useIsSwipe(latest);
  // With no previous page the state was cleared, as by a logout, and the old page must go at once.
  const isDeferring = transition && !!latest.previous && !isSwipe;
  const isBehind = isDeferring && deferred !== pathname;
  const shown = isBehind ? lastShown.current : latest;
  useClientLayoutEffect(() => {
    lastShown.current = shown;
    return isBehind ? gate.hold() : undefined;
  });

  // React ends layout effects while a boundary above shows its fallback. No old page shows then.
  const isOnScreen = useRef(false);
  useClientLayoutEffect(() => {
    isOnScreen.current = true;
    return () => void (isOnScreen.current = false);
  }, []);

  let hasFallback = false;
  const noteFallback = (): void => void (hasFallback = true);
  const mustWait = (): boolean =>
    hasFallback &&
    !!isDeferring &&
    isOnScreen.current &&
    shown.location.pathname !== lastShown.current.location.pathname;
  return [shown, transition ? { noteFallback, mustWait } : undefined];
}
