import { toRouteError } from '../../state/toRouteError.js';
import { setStatus } from '../store/writeSlice.js';
import { isCheck, isRequiredCheck } from './causes.js';
import { commitPage, withdrawPage } from './changePage.js';
import type { EngineBase } from './context.js';
import type { Cause, Outcome, PageChecks } from './types.js';

/** Whether the page that is showing must go, although no other has come to replace it. */
function withdrawsPage({ type }: Cause, outcome: Outcome): boolean {
  return outcome.type === 'refused' ? isCheck(type) : isRequiredCheck(type);
}

/**
 * Ends the current navigation. By its cause and outcome, the page is replaced, withdrawn or kept.
 * With no navigation, this clears a `pending` that time travel has left in the slice.
 */
export function endNavigation(context: EngineBase, checks: PageChecks, outcome: Outcome): void {
  const { adapter, page, state, queue, origins } = context;
  const navigation = state.current();
  const { depth } = origins.current();
  // What another script has done to the URL in the meantime comes next.
  queue.run(() => origins.runAs({ depth }, adapter.sync));
  if (outcome.type === 'committed') {
    const outdatedBy = state.outdatedBy();
    state.end(navigation!.redirectedFrom ? 'redirected' : 'committed');
    checks.clear();
    commitPage(context, outcome, navigation!);
    if (outdatedBy) checks.schedule(outdatedBy);
    return;
  }

  const { type, error: thrown, isLeaving } = outcome;
  const error = thrown === undefined ? null : toRouteError(thrown);
  state.end(isLeaving && type === 'refused' ? 'redirected' : type);
  adapter.restore(page.entry());
  if (navigation && withdrawsPage(navigation.cause, outcome)) {
    checks.clear();
    withdrawPage(context, error, isLeaving);
  } else {
    if (navigation && isCheck(navigation.cause.type)) checks.clearOptional();
    checks.resume();
    setStatus(context, error ? { pending: null, error } : { pending: null });
  }
}
