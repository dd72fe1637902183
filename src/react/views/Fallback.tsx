import type { ReactNode } from 'react';
import { useScope, useVisit } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';

/** Stands in for a view. Scroll and focus wait until it is gone. */
export function Fallback({ children }: { children: ReactNode }): ReactNode {
  const { gate } = useScope();
  const visit = useVisit();
  useClientLayoutEffect(() => (visit ? gate.hold() : undefined), [gate, visit]);
  return children;
}
