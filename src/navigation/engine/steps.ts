// Runs the steps of a navigation, for as long as it is the current one.
import { isPromise } from '../hooks/maybePromise.js';
import type { MaybePromise } from '../hooks/types.js';
import { setPending } from '../store/writeSlice.js';
import type { EngineContext } from './context.js';
import type { Navigation } from './types.js';

/**
 * A hook on the stack may have moved the history or the store. Its navigation ends before the
 * queue's next task, or it would commit on top of the newer location when the hook returns.
 */
export function interrupt({ state, queue }: EngineContext): void {
  if (queue.isBusy() && state.phase() !== 'committing') state.end('superseded');
}

/** An error refuses it, and goes to whoever dispatched or, if they are gone, into the state. */
export function runStep(
  { state, origins, end }: EngineContext,
  navigation: Navigation,
  step: () => void,
): void {
  if (navigation !== state.current()) return;
  try {
    origins.runAs({ depth: navigation.depth + 1 }, step);
  } catch (error) {
    if (navigation !== state.current()) throw error;
    const canThrow = navigation.cause.type === 'request' && origins.hasCaller();
    end({ type: 'refused', error: canThrow ? undefined : error });
    if (canThrow) throw error;
  }
}

/** Runs a task that an async hook's answer has set going. It is no new event for the loop limit. */
export function resume({ queue, origins }: EngineContext, task: () => void): void {
  origins.runAs({ depth: 1 }, () => queue.run(task));
}

/** Goes on with the value: at once if it is there, and else with `pending` set meanwhile. */
export function waitFor<T>(
  context: EngineContext,
  navigation: Navigation,
  value: MaybePromise<T>,
  next: (value: T) => void,
): void {
  if (navigation !== context.state.current()) return;
  if (!isPromise(value)) return next(value);
  const goOn = (step: () => void): void =>
    resume(context, () => runStep(context, navigation, step));
  Promise.resolve(value)
    .then(
      (result) => goOn(() => next(result)),
      (error: unknown) =>
        goOn(() => {
          throw error;
        }),
    )
    .catch(console.error);
  setPending(context, navigation.to, 'loading');
}
