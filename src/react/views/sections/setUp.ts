import { andThen, callHook, isPromise } from '../../../navigation/hooks/maybePromise.js';
import type { MaybePromise } from '../../../navigation/hooks/types.js';
import type { Routing } from '../../../navigation/types.js';
import { getView } from '../../../navigation/view.js';
import { getStore } from '../../../navigation/viewQueries.js';
import { isWithin } from '../../../routes/routeInfo.js';
import { statusChanged } from '../../../state/actions.js';
import { findAdmission, findShownPage, getState, getStates, setAdmission } from './sectionState.js';
import type { Section, SectionState } from './types.js';

function removeHooks(state: SectionState): void {
  for (const remove of state.removers.splice(0)) remove();
  state.setup = undefined;
}

/**
 * New hooks start the navigation over and end every preload. Those in a section that opens for the
 * first time needn't, since whatever leads into it is waiting, and has yet to reach them.
 */
function callSetup(routing: Routing, section: Section): unknown {
  const view = getView(routing);
  const state = getState(view, section);
  const { setup } = section.code.value!;
  if (!setup) return undefined;
  // Two sections may share a module, whose `setup` runs once all the same.
  const twin = [...getStates(view).values()].find((other) => other.setup === setup);
  if (twin) return twin.settingUp;

  state.setup = setup;
  view.claimHooks = (name, remove) => {
    state.removers.push(remove);
    return !state.module && isWithin(name, section.node.name);
  };
  try {
    return setup(routing);
  } finally {
    view.claimHooks = undefined;
  }
}

/** Runs the `setup` of a section that has loaded. If it throws, it leaves no hook behind. */
export function setUp(routing: Routing, section: Section): MaybePromise<unknown> {
  const view = getView(routing);
  const state = getState(view, section);
  const module = section.code.value!;
  if (state.settingUp) return state.settingUp;
  section.getIndex();
  if (state.module && state.module.setup === module.setup) return (state.module = module);

  const shown = findShownPage(view, section);
  if (shown && findAdmission(state, shown)?.type !== 'failed') {
    setAdmission(state, shown, { type: 'unguarded' });
  }
  removeHooks(state);
  const before = shown && view.hooks.covering(shown.name);

  function finish(): void {
    // A reducer that was injected has no state until the next action, and a guard may read it.
    if (module.setup) getStore(view)?.dispatch(statusChanged({}));
    if (shown)
      state.unentered = view.hooks.covering(shown.name).filter((it) => !before!.includes(it));
    state.module = module;
    state.settingUp = undefined;
  }
  function undo(error: unknown): never {
    removeHooks(state);
    state.settingUp = undefined;
    throw error;
  }
  const result = callHook(() => andThen(callSetup(routing, section), finish), undo);
  if (isPromise(result)) state.settingUp = result;
  return result;
}
