const PATIENCE_MS = 3000;
const USER_EVENTS = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

/**
 * Repeats a scroll on each frame until it lands, because a page may fill in after it is shown.
 * It gives way as soon as the user does anything. Returns a function that stops it.
 */
export function keepTrying(scroll: () => boolean): () => void {
  const deadline = Date.now() + PATIENCE_MS;
  let frame = 0;

  function stop(): void {
    cancelAnimationFrame(frame);
    for (const type of USER_EVENTS) removeEventListener(type, stop, true);
  }

  function attempt(): void {
    if (scroll() || Date.now() > deadline) stop();
    else frame = requestAnimationFrame(attempt);
  }

  for (const type of USER_EVENTS) addEventListener(type, stop, { capture: true, passive: true });
  attempt();
  return stop;
}
