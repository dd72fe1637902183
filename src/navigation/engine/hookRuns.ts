// Calls guards and loaders so that the requests which they make are known to be theirs.
import type { Action } from 'redux';
import { isNavigationAction, isDestination } from '../../state/requestActions.js';
import type { RouteMatch } from '../../state/types.js';
import { createContext } from '../hooks/createContext.js';
import { andThen, callHook } from '../hooks/maybePromise.js';
import type { HookRun, LoadContext, MaybePromise, Registration } from '../hooks/types.js';
import type { EngineContext } from './context.js';
import type { Claim, Origin } from './origins.js';
import type { Navigation } from './types.js';

/** Each call of a hook gets its own claim, which decides about the requests that it makes. */
function createCaller(
  { store, origins, page, state }: EngineContext,
  { to, signal, depth }: { to: RouteMatch; signal: AbortSignal; depth: number },
  createClaim: () => (request: Action, hasAnswered: boolean) => Claim,
): HookRun['call'] {
  const from = page.isFirst() ? null : page.get();
  return <T>(hook: (context: LoadContext) => MaybePromise<T>, recover: (error: unknown) => T) => {
    const claim = createClaim();
    let hasAnswered = false;
    const origin: Origin = { depth, claim: (request) => claim(request, hasAnswered) };

    function dispatch(action: Action): unknown {
      // After a stop and a start, the new engine wouldn't know whose request this is.
      if (state.phase() === 'stopped' && !hasAnswered && isNavigationAction(action)) return action;
      if (!isNavigationAction(action)) state.markEffect(to);
      // A thunk keeps the store's own `dispatch`, by whose identity RTK Query finds its queries.
      return origins.runAs(origin, () => store.dispatch(action));
    }

    const context = { signal, ...createContext({ dispatch, getState: store.getState }, to, from) };
    const answer = callHook(() => origins.runAs(origin, () => hook(context)), recover);
    return andThen(answer, (value) => {
      hasAnswered = true;
      return value;
    });
  };
}

/** The hooks of a navigation. A page that one of them asks for is a redirect. */
export function createHookRun(
  context: EngineContext,
  navigation: Navigation,
  covering: Registration[],
  redirect: HookRun['redirect'],
): HookRun {
  const { id, to, depth } = navigation;
  const signal = context.state.createSignal();
  const call = createCaller(context, { to, signal, depth: depth + 1 }, () => {
    let hasRedirected = false;
    return (request, hasAnswered) => {
      if (!isDestination(request)) return { type: 'pass' };
      const current = context.state.current();
      if (current === navigation || (hasRedirected && current?.id === id)) {
        hasRedirected = true;
        return { type: 'redirect', navigation: current };
      }
      // The user has gone elsewhere, and a slow hook must not fetch them back.
      return { type: signal.aborted && !hasAnswered && !hasRedirected ? 'drop' : 'pass' };
    };
  });
  const { openSections } = context;
  return {
    covering: navigation.cause.isForeign ? [] : covering,
    to,
    signal,
    redirect,
    call,
    openSections,
  };
}

/** The hooks of a preload or a refresh, which belong to no navigation. */
export function createBackgroundRun(
  context: EngineContext,
  to: RouteMatch,
  { signal }: AbortController,
  redirect: HookRun['redirect'],
  claim: (request: Action, hasAnswered: boolean) => 'drop' | 'pass',
): HookRun {
  const call = createCaller(context, { to, signal, depth: 0 }, () => (request, hasAnswered) => ({
    type: claim(request, hasAnswered),
  }));
  const { hooks, openSections } = context;
  return { covering: hooks.covering(to.name), to, signal, redirect, call, openSections };
}

/** Dispatches the action that a hook returned or threw. */
export function dispatchAnswer(
  { store, state, origins }: EngineContext,
  { id, depth }: Navigation,
  action: Action,
): void {
  function claim(request: Action): Claim {
    const navigation = state.current();
    if (navigation?.id !== id) return { type: 'pass' };
    // `goBack()` only refuses: going back from a refused Back would never end.
    return isDestination(request) ? { type: 'redirect', navigation } : { type: 'drop' };
  }
  origins.runAs({ depth: depth + 1, claim }, () => store.dispatch(action));
}
