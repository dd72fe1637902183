/** Runs the app's handler, then ours. */
export function chain<Event>(
  theirs: ((event: Event) => void) | undefined,
  ours: (event: Event) => unknown,
): (event: Event) => void {
  return (event) => {
    theirs?.(event);
    ours(event);
  };
}
