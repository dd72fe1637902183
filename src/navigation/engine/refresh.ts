// Runs hooks behind the page that is showing, as no navigation: the loaders whose kept results
// were stale, or a check that must not wait for a blocker's dialog.
import type { Action } from 'redux';
import { isSameJson } from '../../routes/json.js';
import { isDestination } from '../../state/requestActions.js';
import type { RoutingState } from '../../state/types.js';
import { refreshPage } from '../data/loadPage.js';
import { invalidate } from '../data/pageData.js';
import { andThen } from '../hooks/maybePromise.js';
import { runGuards, type Verdict } from '../hooks/runGuards.js';
import type { Loaded } from '../hooks/types.js';
import { returnToPresent, setStatus } from '../store/writeSlice.js';
import type { EngineContext } from './context.js';
import { createBackgroundRun } from './hookRuns.js';
import type { Pipeline } from './pipeline.js';
import { resume } from './steps.js';

function refresh(
  context: EngineContext,
  pipeline: Pipeline,
  shown: RoutingState,
  asksGuards: boolean,
): void {
  const { page, pageData, state, checks } = context;
  returnToPresent(context);
  const controller = (pageData.refresh = new AbortController());

  /** Ends the refresh in a task of its own, unless its page has gone by then. */
  const finish = (work: (now: RoutingState) => void): void =>
    resume(context, () => {
      const now = pageData.refresh === controller && page.get();
      if (!now) return;
      pageData.refresh = undefined;
      work(now);
    });

  function show(loaded: Loaded): void {
    if (controller.signal.aborted) return;
    finish(({ data }) => {
      pageData.age = loaded;
      // The rest of the slice may hold a navigation that is pending, and stays as it is.
      setStatus(context, {
        data: isSameJson(data, loaded.data) ? data : loaded.data,
        error: loaded.error,
      });
    });
  }

  /** A hook has refused the page, or redirected. */
  function refuse(verdict: Verdict): void {
    controller.abort();
    finish(({ data }) => {
      invalidate(pageData, pageData.age.stale);
      pageData.age = { ...pageData.age, stale: [] };
      if (!state.current() || state.phase() === 'blocked') {
        pipeline.takeOver(checks.createNavigation('reload', 0), verdict);
      } else {
        // The user is on the way elsewhere. If that comes to nothing, a reload meets the same answer.
        checks.schedule({ reason: 'reload', depth: 0 });
      }
      if (page.get()?.data === data) setStatus(context, { data });
    });
  }

  const redirect = (action: Action): void => refuse({ type: 'action', action });
  const run = createBackgroundRun(context, shown, controller, redirect, (request, hasAnswered) => {
    if (hasAnswered || !isDestination(request)) return 'pass';
    redirect(request);
    return 'drop';
  });
  const loaded = andThen(asksGuards ? runGuards(run) : undefined, (verdict) =>
    verdict && verdict.type !== 'allowed'
      ? refuse(verdict)
      : andThen(refreshPage(pageData, run, { page: shown, ...pageData.age }), show),
  );
  if (loaded) {
    Promise.resolve(loaded).catch(console.error);
    setStatus(context, { isRefreshing: true });
  }
}

/** Starts a refresh whenever one is due and no navigation is loading. */
export function watchForRefresh(context: EngineContext, pipeline: Pipeline): void {
  const { page, pageData, state, queue, checks } = context;
  queue.onIdle(() => {
    const isBlocked = state.phase() === 'blocked';
    if (!isBlocked && (state.phase() !== 'idle' || !pageData.age.stale.length)) return;
    const shown = page.get();
    if (!shown || page.isRefused() || pageData.refresh) return;
    const asksGuards = isBlocked && checks.takeWaiting() && context.loopLimit.allowsAttempt();
    if (asksGuards || pageData.age.stale.length) refresh(context, pipeline, shown, asksGuards);
  });
}
