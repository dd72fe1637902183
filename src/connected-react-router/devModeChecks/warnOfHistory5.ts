/** Version 5 gives its listeners another argument, so the store would hear of no move. */
export function warnOfHistory5(history: object): void {
  if (!('back' in history) || 'goBack' in history) return;
  console.warn(
    'ConnectedRouter was given a history 5 object, which neither it nor React Router 5 can ' +
      "follow. Add history@4 to the app's own dependencies.",
  );
}
