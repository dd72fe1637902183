// A navigation's way into a section: its import, its `setup`, and then the guards that those bring.
import { andThen, callHook } from '../../../navigation/hooks/maybePromise.js';
import type { HookRun, MaybePromise } from '../../../navigation/hooks/types.js';
import type { Routing } from '../../../navigation/types.js';
import { getView, type RoutingView } from '../../../navigation/view.js';
import { isWithin } from '../../../routes/routeInfo.js';
import { enterLate } from './enterLate.js';
import { findAdmission, getState, isSetUp, setAdmission } from './sectionState.js';
import { setUp } from './setUp.js';
import type { Section } from './types.js';

/**
 * The page commits all the same, and the section's view shows the error. Its guards are unknown, so
 * no loader in it runs.
 */
function giveUp(view: RoutingView, section: Section, run: HookRun, error: unknown): void {
  setAdmission(getState(view, section), run.to, { type: 'failed', error });
  run.openSections = undefined;
  run.covering = run.covering.map((node) =>
    isWithin(node.name, section.node.name)
      ? { ...node, hooks: { guard: node.hooks.guard?.bind(node.hooks) } }
      : node,
  );
}

function open(routing: Routing, section: Section, run: HookRun): MaybePromise<unknown> {
  const view = getView(routing);
  const { code } = section;
  return andThen(code.load({ page: run.to, reportError: view.reportError }), (failure) => {
    if (run.signal.aborted) return;
    if (failure) return giveUp(view, section, run, failure.error);
    // Several runs may wait for one `setup`. The one that began it reports its failure.
    const isFirst = !getState(view, section).settingUp;
    return callHook(
      () => setUp(routing, section),
      (error) => {
        if (isFirst) view.reportError(error, run.to, true);
        if (!run.signal.aborted) giveUp(view, section, run, error);
      },
    );
  });
}

function notePassed(routing: Routing, section: Section, run: HookRun): void {
  const state = getState(getView(routing), section);
  if (findAdmission(state, run.to)) setAdmission(state, run.to, { type: 'passed' });
  if (state.unentered.length) enterLate(routing, section, run);
}

/** Opens each section whose turn it is: all guards at or above its node have passed. */
export function openSections(routing: Routing, run: HookRun, position: number): MaybePromise<void> {
  if (run.signal.aborted || !run.openSections) return;
  const view = getView(routing);
  // Another navigation or a preload may have set a section up since this run began.
  const passed = run.covering.slice(0, position);
  const rest = view.hooks.covering(run.to.name).filter((node) => !passed.includes(node));
  run.covering = [...passed, ...rest];

  const sections = (view.table.find(run.to.name)?.sections ?? []) as Section[];
  const closed = sections.find((section) => !isSetUp(view, section));
  const [next] = rest;
  if (closed && !(next && isWithin(closed.node.name, next.name))) {
    return andThen(open(routing, closed, run), () => openSections(routing, run, position));
  }
  if (!next) for (const section of sections) notePassed(routing, section, run);
}
