export interface TaskQueue {
  /** Runs the task now, or after the one that is running. An urgent one goes ahead of the rest. */
  run(task: () => void, isUrgent?: boolean): void;
  isBusy: boolean;
  /** How many navigations in a row led to the running task. A chain without end is a loop. */
  depth: number;
  atDepth<T>(depth: number, work: () => T): T;
}

/**
 * Keeps navigations from nesting. One that is asked for while another is being delivered waits
 * for it, so that the history and the reducers see them in the same order.
 */
export function createTaskQueue(onIdle: () => void): TaskQueue {
  const tasks: (() => void)[] = [];
  const queue: TaskQueue = {
    isBusy: false,
    depth: 0,
    atDepth(depth, work) {
      const before = queue.depth;
      queue.depth = depth;
      try {
        return work();
      } finally {
        queue.depth = before;
      }
    },
    run(task, isUrgent) {
      if (isUrgent) tasks.unshift(task);
      else tasks.push(task);
      if (queue.isBusy) return;

      queue.isBusy = true;
      const errors: unknown[] = [];
      for (let next; (next = tasks.shift());) {
        try {
          next();
        } catch (error) {
          if (errors.push(error) > 1) console.error(error);
        }
      }
      queue.isBusy = false;
      onIdle();
      if (errors.length) throw errors[0];
    },
  };
  return queue;
}
