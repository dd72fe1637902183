import type { Action } from 'redux';
import type { Navigation } from './types.js';

/** What becomes of a request that a guard or loader makes. */
export type Claim = { type: 'redirect'; navigation: Navigation } | { type: 'drop' | 'pass' };

/** On whose behalf the code on the stack is running. */
export interface Origin {
  /** The depth that a navigation gets if it is asked for now. */
  depth: number;
  /** Present while a guard or loader is on the stack. */
  claim?: (request: Action) => Claim;
}

type Task = () => void;

export interface Queue {
  /** Runs the task now, or after those that wait. */
  run(task: Task): void;
  /** Runs the task now, or next. */
  runFirst(task: Task): void;
  /** As `run`, for a caller that expects a failed navigation to throw. */
  runForCaller(task: Task): void;
  /** Runs the task now, inside the running one if there is one. */
  runInline(task: Task): void;
  /** Runs app code. What it throws is thrown again once all tasks are done. */
  deferErrors(work: Task): void;
  withOrigin<T>(origin: Origin, work: () => T): T;
  origin(): Origin;
  isBusy(): boolean;
  /** Whether the running tasks were started by `runForCaller`. */
  hasCaller(): boolean;
  size(): number;
}

/**
 * Keeps navigations from nesting. One that is asked for while another is being delivered waits
 * for it, so that the history and the reducers see them in the same order.
 */
export function createQueue(onIdle: () => void): Queue {
  const outside: Origin = { depth: 0 };
  const tasks: Task[] = [];
  let origin = outside;
  let running: { hasCaller: boolean; errors: unknown[] } | undefined;

  function withOrigin<T>(next: Origin, work: () => T): T {
    const before = origin;
    origin = next;
    try {
      return work();
    } finally {
      origin = before;
    }
  }

  function deferErrors(work: Task): void {
    try {
      work();
    } catch (error) {
      // Only one error can be thrown.
      if (running?.errors.push(error) !== 1) console.error(error);
    }
  }

  function runAll(): void {
    while (tasks.length) deferErrors(tasks.shift()!);
  }

  function drain(hasCaller = false): void {
    if (running) return;
    const errors: unknown[] = [];
    running = { hasCaller, errors };
    withOrigin(outside, runAll);
    running = undefined;
    onIdle();
    if (errors.length) throw errors[0];
  }

  function run(task: Task): void {
    tasks.push(task);
    drain();
  }

  return {
    run,
    runFirst(task) {
      tasks.unshift(task);
      drain();
    },
    runForCaller(task) {
      tasks.push(task);
      drain(true);
    },
    runInline: (task) => (running ? task() : run(task)),
    deferErrors,
    withOrigin,
    origin: () => origin,
    isBusy: () => !!running,
    hasCaller: () => !!running?.hasCaller,
    size: () => tasks.length,
  };
}
