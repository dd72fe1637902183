export type MaybePromise<T> = T | PromiseLike<T>;

export function isPromise<T>(value: MaybePromise<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

/** `then`, which stays synchronous when it can: hooks that don't wait must not delay a commit. */
export function andThen<T, Next>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<Next>,
): MaybePromise<Next> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

/** `Promise.all`, which stays synchronous when it can. */
export function whenAll<T>(values: MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some(isPromise) ? (Promise.all(values) as Promise<T[]>) : (values as T[]);
}

/** Calls an app's hook, and hands what it throws or rejects with to `recover`. */
export function callHook<T>(
  hook: () => MaybePromise<T>,
  recover: (error: unknown) => T,
): MaybePromise<T> {
  try {
    const result = hook();
    return isPromise(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}
