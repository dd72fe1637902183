/** Tells scroll and focus when the page is on the screen, and no longer a fallback. */
export interface PageGate {
  /** Keeps the gate shut until the returned function is called. */
  hold(): () => void;
  /** Calls back once, when the gate is open. Returns a function that gives up waiting. */
  whenOpen(callback: () => void): () => void;
}

export function createPageGate(): PageGate {
  const waiting = new Set<() => void>();
  let holds = 0;
  // A microtask runs before the paint, but after the commit, which may bring another fallback.
  const check = (): void =>
    queueMicrotask(() => {
      if (!holds) for (const callback of waiting) if (waiting.delete(callback)) callback();
    });

  return {
    hold() {
      holds++;
      return () => {
        holds--;
        check();
      };
    },
    whenOpen(callback) {
      waiting.add(callback);
      check();
      return () => waiting.delete(callback);
    },
  };
}
