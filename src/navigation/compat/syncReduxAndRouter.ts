import type { History } from 'history';
import { createPath } from '../../routes/createPath.js';
import { defineRoutes } from '../../routes/defineRoutes.js';
import type { RouteNode } from '../../routes/types.js';
import { statusChanged } from '../../state/actions.js';
import { replacePath } from '../../state/requestActions.js';
import type { StateWithRequests } from '../../state/routeReducer.js';
import type { RoutingState } from '../../state/types.js';
import { getLogLength, isInPast } from '../store/devTools.js';
import { createEngine } from '../engine/createEngine.js';
import { createServices } from '../services.js';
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
  const routes = options?.routes ?? defineRoutes({});
  const services = createServices(history, { routes, selectRoutingState: selectRouterState });
  const { location: first } = services.adapter.current();
  const engine = createEngine(services, store, {
    // `routeReducer` can't know the first URL, so a DevTools reset is sent back to it from here.
    onCleared() {
      const isReset = getLogLength(store) === 1;
      if (isReset) engine.handleRequest(replacePath(createPath(first), first.state));
      return isReset;
    },
  });

  const readRequests = (): NonNullable<StateWithRequests['requests']> =>
    (engine.connection.peek() as StateWithRequests | undefined)?.requests ?? [];
  // Time travel shows old requests again, and they must not run twice.
  const handled = new WeakSet<object>();

  function takeRequests(): void {
    const fresh = readRequests().filter((request) => !handled.has(request));
    if (!fresh.length) return;
    for (const request of fresh) handled.add(request);
    if (isInPast(store)) return;
    try {
      for (const request of fresh) engine.handleRequest(request);
    } finally {
      // A commit clears them, but a refusal or a `go` that has yet to land doesn't.
      engine.queue.run(() => readRequests().length && engine.connection.send(statusChanged({})));
    }
  }

  // What was asked for before this call, or was persisted, is older than the address bar.
  for (const request of readRequests()) handled.add(request);
  const unsubscribe = store.subscribe(takeRequests);
  engine.start();
  return () => {
    unsubscribe();
    engine.stop();
  };
}
