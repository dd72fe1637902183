/** Toolkit warns when its development checks are slow, which says only that the machine is busy. */
export const isTimingWarning = (text) => /^\w+InvariantMiddleware took \d+ms/.test(text);
