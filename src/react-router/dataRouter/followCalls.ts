import { createPath } from 'history';
import type { RouterHost, RouterWrite } from '../../navigation/history/types.js';
import type { Connection } from './connectRouter.js';
import { isFromComponent, isPost, pickDisplayOptions } from './navigateOptions.js';
import type { Move, Moves, Navigate, NavigateOptions } from './types.js';

/**
 * Follows the app's calls of `router.navigate`, whose options the router keeps from its blocker.
 *
 * A bare router starts an action at once, so no later navigation can lose it. Ours waits for its
 * guards, and so what comes after it must wait too. A call that may be a guard's way of redirecting
 * doesn't: one that is made in a later tick, and not by a component.
 */
export interface Calls {
  navigate: Navigate;
  /** What the call that is on the stack says of its move. */
  describe(): Pick<Move, 'isPost' | 'display'>;
  /** The move of the call that is on the stack has to wait for the engine. */
  onHeld(move: Move): void;
  onWrite(write: RouterWrite): void;
  /** The router or the slice has changed. */
  onChange(): void;
  /** Whether a request to the store must wait. If so, the host hears `onStill` when it may go on. */
  holdsRequest(): boolean;
  stop(): void;
}

export function followCalls(connection: Connection, host: RouterHost, moves: Moves): Calls {
  let onStack: { options: NavigateOptions; isHeld?: boolean } | undefined;
  /** A post that was held, until the router has started it. */
  let post: Move | undefined;
  let isTickOfPost = false;
  let isStopped = false;
  const behindPost = new Set<() => void>();
  /** Resolve the promises of the calls that were held. */
  const unsettled: (() => void)[] = [];

  function isUnderWay(): boolean {
    const pending = host.getPending();
    return !isStopped && !!pending && !pending.isBlocked;
  }

  const isPostWaiting = (): boolean =>
    !!post &&
    post !== moves.running &&
    isUnderWay() &&
    host.getPending()!.location === post.location;

  const navigate: Navigate = (to, options) => {
    if (isPostWaiting() && (isTickOfPost || isFromComponent(options))) {
      return new Promise((resolve) => behindPost.add(() => resolve(navigate(to, options))));
    }
    const outer = onStack;
    const call: typeof onStack = (onStack = { options });
    // Ahead of the guards, so that the tick is over by the time that one of them resumes.
    if (isPost(options)) queueMicrotask(() => (isTickOfPost = false));
    try {
      const result = connection.navigate(to, options);
      return call.isHeld ? result.then(untilSettled) : result;
    } finally {
      onStack = outer;
    }
  };

  const untilSettled = (): Promise<void> | undefined =>
    isUnderWay() ? new Promise((resolve) => unsettled.push(resolve)) : undefined;

  function release(): void {
    if (isPostWaiting()) return;
    if (!host.getPending()) post = undefined;
    const tasks = [...behindPost];
    behindPost.clear();
    for (const task of tasks) task();
    if (!isUnderWay()) for (const resolve of unsettled.splice(0)) resolve();
  }

  function onChange(): void {
    if (post === moves.running) post = undefined;
    // Later, as the router or the engine is on the stack.
    if (post || behindPost.size || unsettled.length) queueMicrotask(release);
  }

  return {
    navigate,
    onChange,
    describe: () => ({
      isPost: isPost(onStack?.options),
      display: pickDisplayOptions(onStack?.options),
    }),
    onHeld(move) {
      if (onStack) onStack.isHeld = true;
      const isAlive = move.isQueued || host.getPending()?.location === move.location;
      if (!move.isPost || !isAlive) return;
      post = move;
      isTickOfPost = !move.isQueued;
    },
    onWrite({ origin, location }) {
      if (!post || post.location === location) return;
      if (process.env.NODE_ENV !== 'production' && post.location !== origin) {
        console.warn(
          `A post to "${createPath(post.location)}" was dropped before its action ran, because a ` +
            `navigation to "${createPath(location)}" overtook it. Navigate once routing.settled() ` +
            'has resolved, or post with a fetcher.',
        );
      }
      post = undefined;
    },
    holdsRequest() {
      if (!isTickOfPost || !isPostWaiting()) return false;
      // The requests go on together, in the place of the latest.
      behindPost.delete(host.onStill);
      behindPost.add(host.onStill);
      return true;
    },
    stop() {
      isStopped = true;
      onChange();
    },
  };
}
