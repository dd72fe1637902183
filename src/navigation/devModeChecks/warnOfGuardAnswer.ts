/** Warns of a guard that refuses by accident, as one that forgets to return `true` does. */
export function warnOfGuardAnswer(name: string, answer: unknown): void {
  if (answer === false) return;
  const kind = answer == null ? String(answer) : `a value of type ${typeof answer}`;
  console.warn(
    `The guard on ${name ? `route "${name}"` : 'all routes'} returned ${kind}, so the navigation ` +
      'was refused. Return true, false, or an action such as replacePath(…).',
  );
}
