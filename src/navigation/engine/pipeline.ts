// The steps of every navigation: route redirects, blockers, guards, loaders, the history, the store.
import type { Action } from 'redux';
import { toRouteError } from '../../state/toRouteError.js';
import type { RouteMatch } from '../../state/types.js';
import { findShown, loadPage } from '../data/loadPage.js';
import { runGuards, type Verdict } from '../hooks/runGuards.js';
import type { HookRun, Loaded, MaybePromise } from '../hooks/types.js';
import { noteRedirect } from '../httpStatus.js';
import { resolveRedirect } from '../routes/resolveRequest.js';
import { isLocked } from '../store/devTools.js';
import { returnToPresent, setPending } from '../store/writeSlice.js';
import { getEntry, isCheck, isRequiredCheck } from './causes.js';
import type { EngineContext } from './context.js';
import { createHookRun, dispatchAnswer } from './hookRuns.js';
import { loadCode } from './loadCode.js';
import { checkForLoop } from './loopLimit.js';
import type { OutcomeListener } from './navigationState.js';
import { runStep, waitFor } from './steps.js';
import type { Navigation } from './types.js';
import { writeToHistory } from './writeToHistory.js';

interface BeginOptions {
  skipsBlockers?: boolean | undefined;
  onEnd?: OutcomeListener | undefined;
}

export interface Pipeline {
  /** Supersedes the current navigation. Call it from a task of the queue. */
  begin(navigation: Navigation, options?: BeginOptions): void;
  /** The redirect takes the refused page's place, whether it was a push or a replace. */
  redirect(navigation: Navigation, to: RouteMatch): void;
  /** Starts a navigation over from its guards, as when a blocker lets it go on. */
  restart(navigation: Navigation): void;
  /** Begins a check that a hook has refused or redirected already, behind the page. */
  takeOver(navigation: Navigation, verdict: Verdict): void;
}

function withRedirect(navigation: Navigation, to: RouteMatch): Navigation {
  const redirectedFrom = navigation.redirectedFrom ?? navigation.to;
  return { ...navigation, to, redirectedFrom, depth: navigation.depth + 1 };
}

export function createPipeline(context: EngineContext): Pipeline {
  const { table, adapter, hooks, blockers, pageData } = context;
  const { store, page, state, queue, loopLimit, redirects, end } = context;

  function begin(navigation: Navigation, { skipsBlockers, onEnd }: BeginOptions = {}): void {
    state.start(navigation);
    if (onEnd) state.onEnd(onEnd);
    runStep(context, navigation, () => askBlockers(navigation, skipsBlockers));
  }

  function askBlockers(navigation: Navigation, skipsBlockers?: boolean): void {
    const { to, cause } = navigation;
    if (!loopLimit.allowsAttempt()) return end({ type: 'cancelled' });
    checkForLoop(navigation);
    if (isLockedOut(navigation)) return end({ type: 'cancelled' });
    const staysForPost = cause.isPost && !navigation.redirectedFrom;
    const target = !staysForPost && resolveRedirect(table, to);
    if (target) {
      noteRedirect(redirects, table.find(to.name)!.permanent);
      return begin(withRedirect(navigation, target), { skipsBlockers });
    }

    const from = !skipsBlockers && page.get();
    const tasksBefore = queue.size();
    const isHeld = from && blockers.holds({ from, to, action: cause.action });
    if (navigation !== state.current()) return;
    if (isHeld) {
      state.advance('blocked');
      adapter.restore(page.entry());
      setPending(context, to, 'blocked');
    } else if (queue.size() > tasksBefore) {
      // A blocker has made a request, which may supersede this one.
      queue.run(() => runStep(context, navigation, () => guard(navigation)));
    } else {
      guard(navigation);
    }
  }

  function guard(navigation: Navigation): void {
    const { name } = navigation.to;
    const covering = hooks.covering(name);
    if (!covering.length && !table.find(name)?.sections) return load(navigation, undefined);

    returnToPresent(context);
    const run = createHookRun(context, navigation, covering, (action) =>
      queue.runInline(() => runStep(context, navigation, () => follow(navigation, action))),
    );
    waitFor(context, navigation, runGuards(run), (verdict) => {
      const isYesOrNo = verdict.type === 'allowed' || verdict.type === 'refused';
      if (isYesOrNo && state.mustRestart()) restart(navigation);
      else if (verdict.type === 'allowed') load(navigation, run);
      else refuse(navigation, verdict);
    });
  }

  function refuse(navigation: Navigation, verdict: Verdict): void {
    if (verdict.type === 'action') follow(navigation, verdict.action);
    else if (verdict.type === 'thrown') failGuard(navigation, verdict.error);
    else end({ type: 'refused' });
  }

  function takeOver(navigation: Navigation, verdict: Verdict): void {
    state.start(navigation);
    runStep(context, navigation, () => refuse(navigation, verdict));
  }

  function load(navigation: Navigation, run: HookRun | undefined): void {
    state.advance('loading');
    const loadingCode = loadCode(context, navigation.to);
    const loaded = run ? loadData(run) : toLoaded({ data: {}, error: null });
    waitFor(context, navigation, loadingCode?.then(() => loaded) ?? loaded, (result) => {
      if (state.mustRestart()) restart(navigation);
      else if (isLockedOut(navigation)) end({ type: 'cancelled' });
      else writeToHistory(context, navigation, result);
    });
  }

  function loadData(run: HookRun): MaybePromise<Loaded> {
    returnToPresent(context);
    const shown = page.get();
    if (shown && page.isFirst()) {
      // A server has run the loaders already, and what it rendered is their error or their data.
      const isSameRequest =
        shown.name === run.to.name && shown.location.search === run.to.location.search;
      if (shown.error && isSameRequest) return toLoaded(shown);
      for (const node of run.covering) {
        const value = node.hooks.load && findShown(node, run.to, shown);
        if (value !== undefined) pageData.results.keep(node, run.to, value);
      }
    }
    return loadPage(pageData, run, { page: shown, ...pageData.age });
  }

  function toLoaded({ data, error }: Pick<Loaded, 'data' | 'error'>): Loaded {
    return { data, error, stamp: pageData.freshness.now(), stale: [] };
  }

  /** Dispatches what a hook answered with. Unless it asks for another page, it is a refusal. */
  function follow(navigation: Navigation, action: Action): void {
    dispatchAnswer(context, navigation, action);
    if (navigation === state.current()) end({ type: 'refused' });
  }

  /** If the page that is showing stays, the error has nowhere to go but the console. */
  function failGuard({ cause, to }: Navigation, error: unknown): void {
    const reachesState = isCheck(cause.type);
    context.reportError(error, to, !reachesState || toRouteError(error).status !== 404);
    end({ type: 'refused', error: reachesState ? error : undefined });
  }

  function restart(navigation: Navigation): void {
    const entry = getEntry(navigation.cause);
    if (entry) adapter.restore(entry);
    const to = table.match(navigation.to.location, entry?.isOutside && !navigation.redirectedFrom);
    begin({ ...navigation, to, restarts: navigation.restarts + 1 }, { skipsBlockers: true });
  }

  /** DevTools' "Lock changes" holds the page, but the app needs one to begin with. */
  function isLockedOut({ cause }: Navigation): boolean {
    return isLocked(store) && !isRequiredCheck(cause.type);
  }

  function redirect(navigation: Navigation, to: RouteMatch): void {
    const next = withRedirect(navigation, to);
    // The hook that asked may still be on the stack, so only the abort happens at once.
    queue.runInline(() => {
      state.start(next);
      queue.runFirst(() => runStep(context, next, () => askBlockers(next, true)));
    });
  }

  return { begin, redirect, restart, takeOver };
}
