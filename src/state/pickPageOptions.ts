import type { PageOptions } from './requestTypes.js';

/** `scroll` and `focus`, each only if it is set, so that the result is JSON and can be merged. */
export function pickPageOptions({ scroll, focus }: PageOptions = {}): PageOptions {
  const options: PageOptions = {};
  if (scroll != null) options.scroll = scroll;
  if (focus != null) options.focus = focus;
  return options;
}
