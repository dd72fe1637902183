import type { PageTransition } from './types.js';

/**
 * React shows the fallback of a new boundary even in a transition, so this suspends in its place.
 * It comes after the views and outside them, where no boundary in a layout can catch it.
 */
export function HoldTransition({ transition }: { transition: PageTransition }): null {
  // React tries again when the view's own promise settles, so this one never has to.
  if (transition.mustWait()) throw new Promise(() => {});
  return null;
}
