import { useDeferredValue, useRef } from 'react';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { holdGate } from '../page/pageGate.js';
import { useIsSwipe } from '../page/useIsSwipe.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useSlice } from '../useSlice.js';
import type { PageTransition } from './types.js';

/**
 * The slice to render. With `transition`, that of the old page until React has the new one ready.
 * A store's update is always urgent, so a deferred count of page turns starts the transition.
 */
export function useShownSlice(
  transition: boolean | undefined,
): [slice: RoutingState, transition: PageTransition | undefined] {
  const { gate } = useScope();
  const latest = useSlice((slice) => slice);
  const lastShown = useRef(latest);
  const { pathname } = latest.location;
  const isSwipe = useIsSwipe(latest);
  // A swipe isn't counted, because React starts a view transition for any new deferred value.
  const last = useRef({ pathname, turns: 0 });
  const turns = last.current.turns + Number(pathname !== last.current.pathname && !isSwipe);
  const deferred = useDeferredValue(transition && turns);

  // With no previous page the state was cleared, as by a logout, and the old page must go at once.
  const isDeferring = transition && !!latest.previous && !isSwipe;
  const isBehind = isDeferring && deferred !== turns;
  const shown = isBehind ? lastShown.current : latest;
  useClientLayoutEffect(() => {
    lastShown.current = shown;
    last.current = { pathname, turns };
    return isBehind ? holdGate(gate) : undefined;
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
