import { toRouteError } from '../../state/toRouteError.js';
import { isCheck, isQueryUpdate, isRequiredCheck } from './causes.js';
import type { EngineContext } from './context.js';
import type { PageChecks } from './pageChecks.js';
import type { Cause, Outcome } from './types.js';

/** Whether the page that is showing must go, although no other has come to replace it. */
function withdrawsPage({ type }: Cause, outcome: Outcome): boolean {
  return outcome.type === 'refused' ? isCheck(type) : isRequiredCheck(type);
}

/**
 * Ends the current navigation. By its cause and outcome, the page is replaced, withdrawn or kept.
 * With no navigation, this clears a `pending` that time travel has left in the slice.
 */
export function endNavigation(
  { adapter, page, state, queue, origins }: EngineContext,
  checks: PageChecks,
  outcome: Outcome,
): void {
  const navigation = state.current();
  const { depth } = origins.current();
  // What another script has done to the URL in the meantime comes next.
  queue.run(() => origins.runAs({ depth }, adapter.sync));
  if (outcome.type === 'committed') {
    const outdatedBy = state.outdatedBy();
    state.end(navigation!.redirectedFrom ? 'redirected' : 'committed');
    checks.clear();
    page.commit(outcome, isQueryUpdate(navigation!));
    if (outdatedBy) checks.request(outdatedBy);
    return;
  }

  const thrown = outcome.type === 'refused' ? outcome.error : undefined;
  const error = thrown === undefined ? null : toRouteError(thrown);
  state.end(outcome.type);
  adapter.restore(page.entry());
  if (navigation && withdrawsPage(navigation.cause, outcome)) {
    checks.clear();
    page.withdraw(error);
  } else {
    if (navigation && isCheck(navigation.cause.type)) checks.clearOptional();
    checks.resume();
    page.clearPending(error);
  }
}
