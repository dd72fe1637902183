import type { Transition } from '../navigation/hooks/types.js';
import type { Routing } from '../navigation/types.js';
import { getView } from '../navigation/view.js';
import { getStore } from '../navigation/viewQueries.js';
import { cancelNavigation, proceedNavigation } from '../state/requestActions.js';
import { toLocation4 } from './toLocation4.js';
import type { GetUserConfirmation, History4, Prompt4 } from './types.js';

/** Where there is no one to ask, the move passes, as it does on history 4's memory history. */
export const confirmInWindow: GetUserConfirmation = (message, callback) =>
  callback(typeof confirm !== 'function' || confirm(message));

/** Gives history 4's `block`, on top of the routing's blockers. */
export function createBlock(
  routing: Routing,
  getUserConfirmation: GetUserConfirmation,
  onRefusedPop: () => void,
): History4['block'] {
  const view = getView(routing);
  let activePrompt: Prompt4 | undefined;
  let removeBlocker: (() => void) | undefined;
  /** The newest move that the prompt was asked about. An answer about an older one is void. */
  let latest: Transition | undefined;
  /** The user has agreed to this move, so only the other blockers still have a say. */
  let confirmed: Transition | undefined;

  function refuse({ action }: Transition): void {
    getStore(view)?.dispatch(cancelNavigation());
    if (action === 'POP') onRefusedPop();
  }

  function answerLate(transition: Transition, shouldLeave: boolean): void {
    const store = getStore(view);
    if (!store || transition !== latest) return;
    latest = undefined;
    const { pending } = view.select(store.getState());
    if (pending?.status !== 'blocked' || pending.path !== transition.to.path) return;
    if (!shouldLeave) return refuse(transition);
    confirmed = transition;
    if (!view.blockers.holds(transition)) store.dispatch(proceedNavigation());
  }

  /** Gives the answer, or `undefined` if it will come later. */
  function ask(message: string, transition: Transition): boolean | undefined {
    let answer: boolean | undefined;
    let isLate = false;
    getUserConfirmation(message, (shouldLeave) => {
      if (isLate) answerLate(transition, shouldLeave);
      else answer ??= !!shouldLeave;
    });
    isLate = true;
    return answer;
  }

  function holds(prompt: Prompt4, transition: Transition): boolean {
    const { to, action } = transition;
    if (action === 'UNLOAD' || transition === confirmed) return false;
    latest = transition;
    const verdict =
      typeof prompt === 'function' ? prompt(toLocation4(to.location), action) : prompt;
    const answer = typeof verdict === 'string' ? ask(verdict, transition) : verdict !== false;
    if (answer === false) refuse(transition);
    return !answer;
  }

  /** A move that waits for its turn must meet the prompt that was set when it was asked for. */
  function setPrompt(prompt: Prompt4 | undefined): void {
    activePrompt = prompt;
    const apply = (): void => {
      removeBlocker?.();
      removeBlocker =
        prompt === undefined ? undefined : routing.block((transition) => holds(prompt, transition));
    };
    const queue = view.getEngine()?.queue;
    if (queue) queue.run(apply);
    else apply();
  }

  return (prompt = false) => {
    if (process.env.NODE_ENV !== 'production' && activePrompt !== undefined) {
      console.warn('A history has one prompt at a time, so this one replaces the earlier one.');
    }
    setPrompt(prompt);
    return () => {
      if (activePrompt === prompt) setPrompt(undefined);
    };
  };
}
