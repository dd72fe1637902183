import { useRef } from 'react';
import { useStore } from 'react-redux';
import { getServedSlice } from '../../navigation/viewQueries.js';
import { isCommitted } from '../../state/blankState.js';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useSlice } from '../useSlice.js';
import { whenOpen } from './pageGate.js';

export interface PageListener {
  /** The store has moved on to `next` from this page, which is still on the screen. */
  onLeaving(page: RoutingState, next: RoutingState): void;
  /** The page is on the screen. `from` is the one before it, or `null` for the first. */
  onShown(page: RoutingState, from: RoutingState | null): void;
}

interface Report {
  page: RoutingState;
  listener: PageListener;
  /** The listener was told that the page is leaving. Time travel can bring that very page back. */
  hasLeft?: boolean;
}

/** Reports each change of location, before React renders it and after. Keep `listener` stable. */
export function usePageChange(listener: PageListener): void {
  const scope = useScope();
  const store = useStore();
  const location = useSlice((slice) => (isCommitted(slice) ? slice.location : null));
  const last = useRef<Report | null>(null);

  useClientLayoutEffect(() => {
    if (!location) return;
    const read = (): RoutingState => scope.view.select(store.getState());
    let unsubscribe: (() => void) | undefined;

    const giveUp = whenOpen(scope.gate, () => {
      const page = read();
      // A redirect has moved the store on already, and the next render reports its page.
      if (page.location !== location) return;
      // A new listener starts afresh, with the page that is showing as its first.
      const from = last.current?.listener === listener ? last.current.page : null;
      // The move from the address that the server rendered to the real one is no change of page.
      const isServed =
        from?.name === page.name &&
        !page.previous &&
        from.location === getServedSlice(scope.view)?.location;
      if (from?.location !== location || last.current?.hasLeft) {
        listener.onShown(page, isServed ? null : from);
      }
      const report: Report = (last.current = { page, listener });
      unsubscribe = store.subscribe(() => {
        if (read().location === location) return;
        report.hasLeft = true;
        listener.onLeaving(page, read());
      });
    });
    return () => {
      giveUp();
      unsubscribe?.();
    };
  }, [scope, store, location, listener]);
}
