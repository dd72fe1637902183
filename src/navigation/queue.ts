type Task = () => void;

export interface Queue {
  /** Runs the task now, or after those that wait. */
  run(task: Task): void;
  /** Runs the task now, or next. */
  runFirst(task: Task): void;
  /** Runs the task now, inside the running one if there is one. */
  runInline(task: Task): void;
  /** Runs app code. What it throws is thrown again once all tasks are done. */
  deferErrors(work: Task): void;
  /** Adds a task that runs whenever no other is left. These take turns in the order they came. */
  onIdle(task: Task): void;
  isBusy(): boolean;
  size(): number;
}

/**
 * Keeps navigations from nesting. One that is asked for while another is being delivered waits
 * for it, so that the history and the reducers see them in the same order. Each run of tasks
 * happens inside `around`.
 */
export function createQueue(around: (runAll: Task) => void): Queue {
  const tasks: Task[] = [];
  const idleTasks: Task[] = [];
  /** Present while tasks are running. */
  let errors: unknown[] | undefined;

  function deferErrors(work: Task): void {
    try {
      work();
    } catch (error) {
      // Only one error can be thrown, so the others are logged.
      if (errors?.push(error) !== 1) console.error(error);
    }
  }

  function runAll(): void {
    while (tasks.length) {
      deferErrors(tasks.shift()!);
      for (const task of idleTasks) if (!tasks.length) deferErrors(task);
    }
  }

  function drain(): void {
    if (errors) return;
    const thrown: unknown[] = (errors = []);
    around(runAll);
    errors = undefined;
    if (thrown.length) throw thrown[0];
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
    runInline: (task) => (errors ? task() : run(task)),
    deferErrors,
    onIdle: (task) => idleTasks.push(task),
    isBusy: () => !!errors,
    size: () => tasks.length,
  };
}
