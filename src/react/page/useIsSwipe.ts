import { useEffect, useRef } from 'react';
import { listen } from '../../navigation/history/listen.js';
import type { RoutingState } from '../../state/types.js';

type Move = { hasUAVisualTransition?: boolean } | undefined;

/** Whether the browser has animated the way to this page itself, as it does for a swipe back. */
export function useIsSwipe({ action }: RoutingState): boolean {
  const lastMove = useRef<Move>(undefined);
  useEffect(() => listen(window, { popstate: (event: Move) => (lastMove.current = event) }), []);
  // The history hears of a move before we do, and with no async hook React renders it by then.
  const { event } = globalThis as { event?: Move };
  return (
    action === 'POP' && !!(event?.hasUAVisualTransition ?? lastMove.current?.hasUAVisualTransition)
  );
}
