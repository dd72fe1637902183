import type { RoutingView } from '../../../navigation/view.js';
import { getStore } from '../../../navigation/viewQueries.js';
import { isWithin, type RouteInfo } from '../../../routes/routeInfo.js';
import type { RouteMatch, RoutingState } from '../../../state/types.js';
import type { Admission, Section, SectionState } from './types.js';

/** Each is kept under its node's name, so that it outlives a hot reload of the views. */
export function getStates(view: RoutingView): Map<string, SectionState> {
  return (view.sections ??= new Map()) as Map<string, SectionState>;
}

export function getState(view: RoutingView, { node }: Section): SectionState {
  const states = getStates(view);
  if (!states.has(node.name)) {
    states.set(node.name, { removers: [], unentered: [], admissions: new Map() });
  }
  return states.get(node.name)!;
}

export function isSetUp(view: RoutingView, section: Section): boolean {
  const { module } = getState(view, section);
  return !!module && module === section.code.value;
}

/** A server never sees the hash, so a page that it rendered is known without one. */
const toUrl = ({ location }: RouteMatch): string => location.pathname + location.search;

export function findAdmission(state: SectionState, page: RouteMatch): Admission | undefined {
  return state.admissions.get(toUrl(page));
}

export function setAdmission(state: SectionState, page: RouteMatch, admission: Admission): void {
  state.admissions.set(toUrl(page), admission);
}

/** The page that the store is on, if it lies in the section. */
export function findShownPage(view: RoutingView, { node }: Section): RoutingState | undefined {
  const store = getStore(view);
  const slice = store && view.select(store.getState());
  return slice?.name && isWithin(slice.name, node.name) ? slice : undefined;
}

/** Makes navigations to a route open the section, after any that lie around it. */
export function addSection(route: RouteInfo, section: Section): void {
  const others = ((route.sections ?? []) as Section[]).filter(
    ({ node }) => node.name !== section.node.name,
  );
  // An ancestor's name is a prefix of its descendants', so it is the shorter.
  route.sections = [...others, section].sort((a, b) => a.node.name.length - b.node.name.length);
}
