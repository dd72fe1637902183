// The one road that a navigation travels:
// redirects -> blockers -> guards -> loaders -> history -> one committed action.
import { nanoid } from '@reduxjs/toolkit';
import { createPath } from 'history';
import type { Action } from 'redux';
import { fail } from '../routes/RoutingError.js';
import { toRouteError } from '../state/toRouteError.js';
import type { HistoryAction, RouteMatch } from '../state/types.js';
import type { Entry, Land } from './history/types.js';
import { isPromise } from './hooks/maybePromise.js';
import { createContext, runGuards, type Loaded } from './hooks/runHooks.js';
import type { MaybePromise } from './hooks/types.js';
import type { Parts } from './parts.js';
import { resolveRequest } from './routes/resolveRequest.js';
import type { Navigation, Road, Surroundings } from './roadTypes.js';

const MAX_REDIRECTS = 20;

export function createRoad(parts: Parts, { store, page, queue, onEnd }: Surroundings): Road {
  const { table, bar, hooks, blockers, pageData } = parts;

  function begin(navigation: Navigation): void {
    abandon();
    road.current = navigation;
    attempt(navigation, () => {
      const { to, action, redirects } = navigation;
      if (redirects > MAX_REDIRECTS) {
        const expected = `at most ${MAX_REDIRECTS} redirects in a row`;
        fail('REDIRECT_LOOP', expected, to.path, `Break the cycle through route "${to.name}"`);
      }
      const path = table.findRedirect(to);
      if (path) return redirect(navigation, resolveRequest(table, { path, state: to.state }, to));

      const from = navigation.shouldAskBlockers && page.get();
      navigation.shouldAskBlockers = false;
      const isHeld = from && blockers.holds({ from, to, action });
      if (navigation !== road.current) return;
      if (!isHeld) return guardAndLoad(navigation);
      bar.restore(page.entry);
      setStatus(navigation, 'blocked');
    });
  }

  function guardAndLoad(navigation: Navigation): void {
    const { to } = navigation;
    const covering = hooks.covering(to.name);
    if (!covering.length) return write(navigation, { data: {}, error: null });

    const { signal } = (navigation.controller = new AbortController());
    const from = page.isFirst ? null : page.get();
    // Hooks that navigate by dispatching can loop too, so what they ask for counts as a redirect.
    const dispatch = (action: Action): unknown =>
      queue.atDepth(navigation.redirects + 1, () => store.dispatch(action));
    const context = { ...createContext({ ...store, dispatch }, to, from), signal };
    waitFor(navigation, runGuards(covering, context), (verdict) => {
      if (verdict && typeof verdict === 'object') {
        if ('type' in verdict) return follow(navigation, verdict);
        if ('thrown' in verdict) return failGuard(verdict.thrown);
      }
      if (navigation.isOutdated) return restart(navigation.redirects + 1);
      if (verdict !== true) return refuse();

      // A server has run the loaders already, and what it rendered is their error.
      const shown = page.get();
      if (page.isFirst && shown?.error && shown.name === to.name) return write(navigation, shown);
      waitFor(navigation, pageData.load(covering, context, shown), (loaded) =>
        navigation.isOutdated ? restart(navigation.redirects + 1) : write(navigation, loaded),
      );
    });
  }

  function write(navigation: Navigation, loaded: Loaded): void {
    const { to, entry = page.entry } = navigation;
    // Past this point a newer request waits its turn, and the signal is never aborted.
    road.current = navigation.controller = undefined;
    if (!navigation.shouldWrite) {
      bar.restore(entry);
      const location = to.location.key ? to.location : { ...to.location, key: nanoid(8) };
      return commit(entry, { ...to, location }, navigation.action, loaded);
    }

    const isRepeat = to.state === null && to.path === createPath(bar.current().location);
    const action =
      navigation.action === 'PUSH' && !navigation.entry && !isRepeat ? 'PUSH' : 'REPLACE';
    const land: Land = (landed, how = action) =>
      landed ? commit(landed, { ...to, location: landed.location }, how, loaded) : refuse();
    const written = bar.write(action, to.location, navigation, land);
    road.current = navigation;
    if (written !== null) land(written);
  }

  function commit(entry: Entry, to: RouteMatch, action: HistoryAction, loaded: Loaded): void {
    road.current = undefined;
    page.entry = entry;
    onEnd(true);
    page.commit(to, action, loaded);
  }

  /** The redirect takes the refused page's place, whether the guard said push or replace. */
  function redirect(navigation: Navigation, to: RouteMatch): void {
    const shouldWrite = navigation.shouldWrite || !!navigation.entry;
    startOver(navigation, { to, shouldWrite, redirects: navigation.redirects + 1 });
  }

  function restart(redirects?: number): void {
    const navigation = road.current!;
    const { to, entry } = navigation;
    if (entry) bar.restore(entry);
    startOver(navigation, {
      to: table.match(to.location, entry?.isOutside && !navigation.shouldWrite),
      redirects: redirects ?? navigation.redirects,
    });
  }

  function startOver(navigation: Navigation, changes: Partial<Navigation>): void {
    begin({
      ...navigation,
      isOutdated: false,
      status: undefined,
      controller: undefined,
      ...changes,
    });
  }

  /** Dispatches what a guard returned. Unless it asks for another page, it is a plain refusal. */
  function follow(navigation: Navigation, action: Action): void {
    let target: RouteMatch | undefined;
    road.onGuardRequest = (to) => (target = to);
    try {
      store.dispatch(action);
    } finally {
      road.onGuardRequest = undefined;
    }
    if (navigation !== road.current) return;
    if (target) redirect(navigation, target);
    else refuse();
  }

  /** The page that is showing stays as it is, so the error has nowhere to go but the console. */
  function failGuard(error: unknown): void {
    console.error(error);
    refuse(road.current!.isRecheck ? error : undefined);
  }

  function refuse(error?: unknown): void {
    const isRecheck = !!road.current?.isRecheck;
    const routeError = error === undefined ? undefined : toRouteError(error);
    abandon();
    bar.restore(page.entry);
    onEnd(isRecheck);
    if (isRecheck) page.withdraw(routeError ?? null);
    else page.setPending(null, routeError);
  }

  function abandon(): void {
    const controller = road.current?.controller;
    road.current = undefined;
    controller?.abort();
  }

  function setStatus(navigation: Navigation, status: 'loading' | 'blocked'): void {
    navigation.status = status;
    navigation.canThrow = false;
    page.setPending({ path: navigation.to.path, name: navigation.to.name, status });
  }

  /** Goes on with the value, at once if it is there, unless a newer navigation has taken over. */
  function waitFor<T>(
    navigation: Navigation,
    value: MaybePromise<T>,
    next: (value: T) => void,
  ): void {
    if (navigation !== road.current) return;
    if (!isPromise(value)) return next(value);
    Promise.resolve(value)
      .then((result) => {
        if (navigation === road.current) queue.run(() => attempt(navigation, () => next(result)));
      })
      .catch(console.error);
    setStatus(navigation, 'loading');
  }

  /** An error goes to whoever dispatched, or into the state if they can no longer catch it. */
  function attempt(navigation: Navigation, work: () => void): void {
    try {
      queue.atDepth(navigation.redirects + 1, work);
    } catch (error) {
      // Thrown by a reducer or a subscriber, after the navigation had ended.
      if (navigation !== road.current) throw error;
      refuse(navigation.canThrow ? undefined : error);
      if (navigation.canThrow) throw error;
    }
  }

  const road: Road = { begin, restart, abandon, refuse, setStatus };
  return road;
}
