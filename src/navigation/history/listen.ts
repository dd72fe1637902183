/**
 * Captures the events, to hear them from any element. That doesn't put a listener ahead of older
 * ones for an event of the window's own. Returns a function that stops.
 */
export function listen(
  target: EventTarget,
  listeners: Record<string, (event: never) => unknown>,
): () => void {
  const pairs = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of pairs) target.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of pairs) target.removeEventListener(type, listener, true);
  };
}
