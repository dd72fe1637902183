// A page can reach the store without a section's guards: by time travel, from a server or storage,
// or because the routing started before the views were defined. Its views wait for a check.
import type { Routing } from '../../../navigation/types.js';
import { getView, type RoutingView } from '../../../navigation/view.js';
import { getStore } from '../../../navigation/viewQueries.js';
import type { RoutingState } from '../../../state/types.js';
import {
  addSection,
  findAdmission,
  findShownPage,
  getState,
  isSetUp,
  setAdmission,
} from './sectionState.js';
import type { Section } from './types.js';

/** Whether the section's views may show a slice: its guards have passed, and its loaders have run. */
export function isAdmitted(view: RoutingView, section: Section, slice: RoutingState): boolean {
  const admission = findAdmission(getState(view, section), slice);
  if (!isSetUp(view, section)) return false;
  if (!admission) return true;
  return (
    admission.type === 'passed' &&
    (!!slice.error || view.hooks.findFailedLoader(slice) === undefined)
  );
}

/** Checks the page that is showing, unless a navigation under way sees to it. Says if it did. */
async function check(routing: Routing, section: Section): Promise<boolean> {
  const view = getView(routing);
  if (!getStore(view)) return false;
  await routing.settled();
  const page = findShownPage(view, section);
  const route = page && view.table.find(page.name);
  if (!route) return false;

  const state = getState(view, section);
  const type = findAdmission(state, page)?.type;
  if (type === 'failed' || (isSetUp(view, section) && type !== 'unguarded')) return false;
  setAdmission(state, page, { type: 'unguarded' });
  // The route may be newer than the views, or a later `defineViews` may have taken it over.
  addSection(route, section);
  // A new guard sends the page through all of its guards again, and withdraws it if they refuse.
  routing.on(route.getNode!(), { guard: () => true })();
  await routing.settled();
  return true;
}

/** A promise to wait for, unless the slice is admitted or waiting would change nothing. */
export function admit(
  routing: Routing,
  section: Section,
  slice: RoutingState,
): Promise<void> | undefined {
  const view = getView(routing);
  const state = getState(view, section);
  const hasFailed = findAdmission(state, slice)?.type === 'failed';
  if (hasFailed || state.givenUpOn === slice || isAdmitted(view, section, slice)) return undefined;
  return (state.checking ??= check(routing, section)
    .catch(console.error)
    .then((hasChecked) => {
      state.checking = undefined;
      state.givenUpOn = hasChecked ? undefined : slice;
    }));
}
