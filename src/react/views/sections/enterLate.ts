import { createContext } from '../../../navigation/hooks/createContext.js';
import { callHook } from '../../../navigation/hooks/maybePromise.js';
import { staysOn } from '../../../navigation/hooks/registry.js';
import type { HookRun } from '../../../navigation/hooks/types.js';
import type { Routing } from '../../../navigation/types.js';
import { getView } from '../../../navigation/view.js';
import { getStore } from '../../../navigation/viewQueries.js';
import { isAdmitted } from './admit.js';
import { findShownPage, getState } from './sectionState.js';
import type { Section } from './types.js';

/**
 * A page in the section was showing before `setup` ran, as after a failed import. The engine takes
 * its nodes as entered, so their new `onEnter` hooks run from here, once this run has committed.
 */
export function enterLate(routing: Routing, section: Section, run: HookRun): void {
  const view = getView(routing);
  const state = getState(view, section);
  void run.call(async ({ from }) => {
    await routing.settled();
    const page = findShownPage(view, section);
    // The run was a preload's, and the page that is showing still waits for its own.
    if (page && !isAdmitted(view, section, page)) return;
    for (const node of state.unentered.splice(0)) {
      if (!page || !staysOn(node, page, from)) continue;
      callHook(
        () => node.hooks.onEnter?.(createContext(getStore(view)!, page, null)),
        (error) => view.reportError(error, page, true),
      );
    }
  }, console.error);
}
