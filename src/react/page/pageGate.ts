/** Tells scroll and focus when the page is on the screen, and no longer a fallback. */
export interface PageGate {
  holds: number;
  /** Each is called whenever a hold ends. */
  waiting: Set<() => void>;
}

/** Keeps the gate shut until the returned function is called. */
export function holdGate(gate: PageGate): () => void {
  gate.holds++;
  return () => {
    gate.holds--;
    gate.waiting.forEach((check) => check());
  };
}

/** Calls back once, when the gate is open. Returns a function that gives up waiting. */
export function whenOpen(gate: PageGate, callback: () => void): () => void {
  const giveUp = (): boolean => gate.waiting.delete(check);
  // A microtask runs before the paint, but after the commit, which may bring another fallback.
  const check = (): void => queueMicrotask(() => !gate.holds && giveUp() && callback());
  gate.waiting.add(check);
  check();
  return giveUp;
}
