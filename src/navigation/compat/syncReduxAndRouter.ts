import { createPath, type History } from 'history';
import { defineRoutes } from '../../routes/defineRoutes.js';
import type { RouteNode } from '../../routes/types.js';
import { statusChanged } from '../../state/actions.js';
import { replacePath } from '../../state/requestActions.js';
import type { StateWithRequests } from '../../state/routeReducer.js';
import type { RoutingState } from '../../state/types.js';
import { getLogLength, isInPast } from '../store/devTools.js';
import { handleRequest } from '../handleRequest.js';
import { createParts } from '../parts.js';
import { createSession } from '../session.js';
import type { RoutingStore, SelectRoutingState } from '../types.js';

/**
 * Keeps a store with `routeReducer` and a history in step, with no middleware.
 * Returns a function that stops it.
 */
export function syncReduxAndRouter<State = Record<string, RoutingState>>(
  history: History,
  store: RoutingStore & { getState(): State },
  selectRouterState?: SelectRoutingState<State>,
  options?: { routes?: RouteNode | undefined },
): () => void {
  const parts = createParts(options?.routes ?? defineRoutes({}), history, selectRouterState);
  const { location: first } = parts.bar.current();
  const session = createSession(parts, store, {
    // `routeReducer` can't know the first URL, so a DevTools reset is sent back to it from here.
    onCleared() {
      const isReset = getLogLength(store) === 1;
      if (isReset) handleRequest(parts, session, replacePath(createPath(first), first.state));
      return isReset;
    },
  });

  const readRequests = (): NonNullable<StateWithRequests['requests']> =>
    (session.link.peek() as StateWithRequests | undefined)?.requests ?? [];
  // Time travel shows old requests again, and they must not run twice.
  const handled = new WeakSet<object>();

  function takeRequests(): void {
    const fresh = readRequests().filter((request) => !handled.has(request));
    if (!fresh.length) return;
    for (const request of fresh) handled.add(request);
    if (isInPast(store)) return;
    try {
      for (const request of fresh) handleRequest(parts, session, request);
    } finally {
      // A commit clears them, but a refusal or a `go` that has yet to land doesn't.
      session.queue.run(() => readRequests().length && session.link.send(statusChanged({})));
    }
  }

  // What was asked for before this call, or was persisted, is older than the address bar.
  for (const request of readRequests()) handled.add(request);
  const unsubscribe = store.subscribe(takeRequests);
  session.open();
  return () => {
    unsubscribe();
    session.stop();
  };
}
