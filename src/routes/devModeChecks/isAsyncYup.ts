/** Whether Yup's `validateSync` threw because a test is async, and not because of the value. */
export function isAsyncYup(error: unknown): boolean {
  return /^Validation test.*Promise/.test((error as Error | undefined)?.message ?? '');
}
