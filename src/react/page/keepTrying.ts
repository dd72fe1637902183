const PATIENCE_MS = 3000;
const USER_EVENTS = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

export interface Attempts {
  isRunning: boolean;
  stop(): void;
}

/**
 * Repeats a scroll on each frame until it lands, because a page may fill in after it is shown.
 * It gives way as soon as the user does anything.
 */
export function keepTrying(scroll: () => boolean): Attempts {
  const attempts = { isRunning: true, stop };
  const deadline = Date.now() + PATIENCE_MS;
  let frame = 0;

  function stop(): void {
    attempts.isRunning = false;
    cancelAnimationFrame(frame);
    for (const type of USER_EVENTS) removeEventListener(type, stop, true);
  }

  function attempt(): void {
    if (scroll() || Date.now() > deadline) stop();
    else frame = requestAnimationFrame(attempt);
  }

  for (const type of USER_EVENTS) addEventListener(type, stop, { capture: true, passive: true });
  attempt();
  return attempts;
}
