import type { ReactNode } from 'react';
import { useScope, useVisit } from '../context.js';
import { holdGate } from '../page/pageGate.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import type { PageTransition } from './types.js';

/** Stands in for a view. Scroll and focus wait until it is gone. */
export function Fallback({
  transition,
  children,
}: {
  transition?: PageTransition | undefined;
  children: ReactNode;
}): ReactNode {
  const { gate } = useScope();
  const visit = useVisit();
  useClientLayoutEffect(() => (visit ? holdGate(gate) : undefined), [gate, visit]);
  if (visit) transition?.noteFallback();
  return children;
}
