import type { ReactNode } from 'react';
import { useScope, useVisit } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import type { Branch } from './types.js';

/** Stands in for a view. Scroll and focus wait until it is gone. */
export function Fallback({
  branch,
  children,
}: {
  branch?: Branch;
  children: ReactNode;
}): ReactNode {
  const { gate } = useScope();
  const visit = useVisit();
  useClientLayoutEffect(() => (visit ? gate.hold() : undefined), [gate, visit]);
  // React shows the fallback of a new boundary even in a transition, unless that suspends too.
  // It tries again when the view's own promise settles, so this one never has to.
  if (visit && branch?.isInTransition?.()) throw new Promise(() => {});
  return children;
}
