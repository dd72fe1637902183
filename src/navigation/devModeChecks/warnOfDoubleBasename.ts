import type { History } from 'history';
import { createHref, isVersion4 } from '../history/nativeHistory.js';

/** A history 4 object adds and strips its own basename, and ours goes inside that. */
export function warnOfDoubleBasename(history: History, basename = ''): void {
  const own = isVersion4(history) ? createHref(history, '/').slice(0, -1) : '';
  const given = basename.replace(/^\/?/, '/');
  if (!own || !`${given}/`.toLowerCase().startsWith(`${own}/`.toLowerCase())) return;
  console.warn(
    `The history has the basename "${own}", and createRouting was given "${basename}" too, ` +
      `so URLs begin with "${own}${given}". Give the basename to only one of them.`,
  );
}
