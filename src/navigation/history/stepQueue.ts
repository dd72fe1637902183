const TICK_MS = 250;
/** How many ticks a move may take to land. A busy main thread uses up only one of them. */
const LANDING_TICKS = 4;
/** Browsers keep about 50 entries, so older pushes than that aren't worth catching up on. */
const MAX_WAITING = 50;

/** `'moving'` waits for the browser to land, and `'throttled'` for it to accept calls again. */
export type StepResult = 'done' | 'moving' | 'throttled';

/** What the history has yet to do. What the browser won't do now, it does later, in order. */
export interface StepQueue<Step> {
  readonly steps: Step[];
  isMoving(): boolean;
  add(step: Step): void;
  /** Tries the first step again, and goes on with the rest. */
  resume(): void;
  clear(): void;
}

/** Calls back if a move hasn't landed in time. Returns a function that ends the wait. */
export function waitForLanding(onStalled: () => void, ticks = LANDING_TICKS): () => void {
  const timer = setInterval(() => {
    if (--ticks) return;
    clearInterval(timer);
    onStalled();
  }, TICK_MS);
  return () => clearInterval(timer);
}

export function createStepQueue<Step>(
  attempt: (step: Step, hasStalled: boolean) => StepResult,
  onCaughtUp: () => void,
): StepQueue<Step> {
  const steps: Step[] = [];
  let isMoving = false;
  let stopWaiting: (() => void) | undefined;

  function endWait(): void {
    isMoving = false;
    stopWaiting?.();
  }

  function resume(hasStalled = false): void {
    endWait();
    for (let step; !isMoving && (step = steps.shift()); hasStalled = false) {
      const result = attempt(step, hasStalled);
      if (result === 'done') continue;
      steps.unshift(step);
      isMoving = result === 'moving';
      stopWaiting = waitForLanding(() => resume(isMoving), isMoving ? LANDING_TICKS : 1);
      return;
    }
    onCaughtUp();
  }

  return {
    steps,
    isMoving: () => isMoving,
    add(step) {
      if (steps.push(step) > MAX_WAITING) steps.splice(1, 1);
      if (!isMoving) resume();
    },
    resume,
    clear() {
      steps.length = 0;
      endWait();
    },
  };
}
