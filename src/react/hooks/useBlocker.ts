import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'react-redux';
import type { Blocker, Transition } from '../../navigation/hooks/types.js';
import { cancelNavigation, proceedNavigation } from '../../state/requestActions.js';
import { useScope, useVisit } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useLatest } from '../useLatest.js';
import { useSlice } from '../useSlice.js';

export interface BlockerControls {
  /** Whether a navigation is waiting for an answer. */
  isBlocked: boolean;
  proceed(): void;
  cancel(): void;
}

/** Holds navigations while `when` is true, or those for which it returns true. */
export function useBlocker(when: boolean | Blocker): BlockerControls {
  const { routing, view } = useScope();
  const store = useStore();
  const isArmed = !!useVisit() && !!when;
  const [heldPath, setHeldPath] = useState<string>();
  const latest = useLatest(when);

  const register = useCallback(() => {
    let held: Transition | undefined;
    const unblock = routing.block((transition) => {
      const { current } = latest;
      const holds = typeof current === 'function' ? current(transition) : current;
      if (transition.action === 'UNLOAD') return holds;
      held = holds ? transition : undefined;
      setHeldPath(held?.to.path);
      return holds;
    });
    return () => {
      unblock();
      // A form that saves and leaves in one go is held before React has seen that it is clean.
      const { pending } = view.select(store.getState());
      if (!held || pending?.status !== 'blocked' || pending.path !== held.to.path) return;
      if (!view.blockers.holds(held)) store.dispatch(proceedNavigation());
    };
  }, [routing, view, store, latest]);

  // React delays passive effects until a view transition has ended, so a layout effect registers.
  // A passive one releases, because Suspense cleans up layout effects on a page that is still there.
  const release = useRef<(() => void) | undefined>(undefined);
  useClientLayoutEffect(() => {
    if (isArmed) release.current ??= register();
  }, [isArmed, register]);
  useEffect(() => {
    if (!isArmed) return;
    const unregister = (release.current ??= register());
    return () => {
      release.current = undefined;
      unregister();
    };
  }, [isArmed, register]);

  // `true` needn't have been asked to be known to object, so time travel can show its dialog.
  const isBlocked = useSlice(
    ({ pending }) =>
      isArmed && pending?.status === 'blocked' && (when === true || pending.path === heldPath),
  );
  return useMemo(
    () => ({
      isBlocked,
      proceed: () => void store.dispatch(proceedNavigation()),
      cancel: () => void store.dispatch(cancelNavigation()),
    }),
    [store, isBlocked],
  );
}
