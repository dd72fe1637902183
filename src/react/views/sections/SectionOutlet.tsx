import { useContext, type ReactElement } from 'react';
import { getContexts, useScope } from '../../context.js';
import { matchViews } from '../matchViews.js';
import { Outlet } from '../Outlet.js';
import { admit, isAdmitted } from './admit.js';
import { findAdmission, getState } from './sectionState.js';
import type { Section } from './types.js';

/** Stands in the tree as a layout does, and adds the section's own views to those below it. */
export function SectionOutlet({ section }: { section: Section }): ReactElement {
  const { routing, view, getOwnSlice } = useScope();
  const context = getContexts().Branch;
  const branch = useContext(context)!;
  const slice = getOwnSlice(branch.slice);
  // With no route there is no way into the section, even one that holds the whole registry.
  if (slice.name === null) return <Outlet />;

  if (!isAdmitted(view, section, slice)) {
    const admission = findAdmission(getState(view, section), slice);
    if (admission?.type === 'failed') throw admission.error;
    // With nothing to wait for, the fallback stays until the next slice.
    throw admit(routing, section, slice) ?? new Promise(() => {});
  }

  const indexes = [...branch.indexes, section.getIndex()];
  const matches = matchViews(view, indexes, branch.slice, branch.matches[0]!.nearest);
  return (
    <context.Provider value={{ ...branch, indexes, matches }}>
      <Outlet />
    </context.Provider>
  );
}
