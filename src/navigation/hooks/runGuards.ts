import type { Action } from 'redux';
import { isNavigationAction } from '../../state/requestActions.js';
import { warnOfGuardAnswer } from '../devModeChecks/warnOfGuardAnswer.js';
import { andThen } from './maybePromise.js';
import type { HookRun, MaybePromise, Registration } from './types.js';

export type Verdict =
  | { type: 'allowed' | 'refused' }
  | { type: 'action'; action: Action }
  | { type: 'thrown'; error: unknown };

const ALLOWED: Verdict = { type: 'allowed' };

function runGuard({ name, hooks }: Registration, run: HookRun): MaybePromise<Verdict> {
  function readAnswer(answer: unknown): Verdict {
    if (answer === true) return ALLOWED;
    if (answer && typeof answer === 'object' && 'type' in answer) {
      return { type: 'action', action: answer as Action };
    }
    if (process.env.NODE_ENV !== 'production' && !run.signal.aborted) {
      warnOfGuardAnswer(name, answer);
    }
    return { type: 'refused' };
  }

  return run.call(
    (context) => andThen(hooks.guard!(context), readAnswer),
    (error) => (isNavigationAction(error) ? readAnswer(error) : { type: 'thrown', error }),
  );
}

/** Runs the guards one after another, up to the first that doesn't return `true`. */
export function runGuards(run: HookRun, position = 0): MaybePromise<Verdict> {
  return andThen(run.openSections?.(run, position), () => {
    const node = run.covering[position];
    if (!node || run.signal.aborted) return ALLOWED;
    return andThen(node.hooks.guard ? runGuard(node, run) : ALLOWED, (verdict) =>
      verdict === ALLOWED ? runGuards(run, position + 1) : verdict,
    );
  });
}
