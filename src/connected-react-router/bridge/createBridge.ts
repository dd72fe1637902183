import { createRouting } from '../../navigation/createRouting.js';
import { withRouterHost } from '../../navigation/engine/withRouterHost.js';
import { ADAPTER, type HistoryWithAdapter } from '../../navigation/history/types.js';
import type { Routing, RoutingStore } from '../../navigation/types.js';
import { getView } from '../../navigation/view.js';
import type { History4, Location4 } from '../../react-router-5/types.js';
import { defineRoutes } from '../../routes/defineRoutes.js';
import { createUncommittedState } from '../../state/blankState.js';
import { createHistory4Adapter, type TravelOptions } from '../history/createHistory4Adapter.js';
import { getRouter } from '../selectors.js';
import type { RouterRootState } from '../types.js';
import { createEngineStore, type EngineStore } from './createEngineStore.js';
import { createShownPage, type ShownPage } from './createShownPage.js';
import { createSliceReader } from './createSliceReader.js';
import { createFirstAction, createTranslator } from './createTranslator.js';

/** One routing between one history 4 object and a store that has the old slice. */
export interface Bridge {
  /** The routing as the engine knows it. Its `start` is for the bridge alone. */
  routing: Routing;
  /** The routing for the app, which may add hooks from here on. */
  share(): Routing;
  /** Whether a guard may keep the page from following the history. */
  isShared(): boolean;
  /** Whether another store is using the routing. */
  isTaken(store: RoutingStore): boolean;
  /** A `ConnectedRouter` is about to render. Starts the routing, unless it runs on this store. */
  prepare(store: RoutingStore, noInitialPop?: boolean): void;
  /** Keeps the routing running until every function that this returned has been called. */
  retain(store: RoutingStore): () => void;
  setOptions(options: TravelOptions): void;
  /** The location to render, or `undefined` if there is no page that has passed its guards. */
  getLocation(): Location4 | undefined;
  subscribe: ShownPage['subscribe'];
}

interface Session {
  store: RoutingStore;
  engineStore: EngineStore;
  /** How many `ConnectedRouter`s are mounted. */
  routers: number;
  /** One is about to mount, and React first unmounts the one that it replaces. */
  hasSuccessor?: boolean;
  isStartedByApp?: boolean;
  stop?(): void;
}

export function createBridge(history: History4): Bridge {
  let session: Session | undefined;
  let lastStore: RoutingStore | undefined;
  let shared: Routing | undefined;
  let options: TravelOptions = {};

  const reader = createSliceReader();
  const translator = createTranslator(history);
  const page = createShownPage();
  const adapter = createHistory4Adapter(history, {
    getOptions: () => options,
    onNotified(report) {
      translator.onMove();
      page.duringMove(() => runEngine(report));
    },
  });
  const routing = createRouting({
    routes: defineRoutes({}),
    history: { [ADAPTER]: () => withRouterHost(adapter) } as object as HistoryWithAdapter,
    selectRoutingState: reader.select,
  });

  /** Hooks that run after a commit read the store, so where there may be any it can't lag. */
  function runEngine(work: () => void): void {
    if (shared) work();
    else session!.engineStore.dispatchAfter(work);
  }

  function connect(store: RoutingStore): Session {
    const slice = getRouter(store.getState() as RouterRootState);
    session?.stop?.();
    // The first slice looks like a page, but only a named one has been through the guards.
    // In a store that replaces another, what they let in was for that other store.
    const view = reader.select(store.getState());
    const isChecked = view.name !== null && (lastStore ?? store) === store;
    if (!isChecked) reader.pair(slice, createUncommittedState(view.location));
    lastStore = store;
    // `routerMiddleware` is optional for an app that dispatches no requests.
    routing.middleware(store as never);

    const engineStore = createEngineStore(store, reader, routing.reducer, translator.translate);
    const started: Session = (session = { store, engineStore, routers: 0 });
    runEngine(() => {
      const stopRouting = routing.start(engineStore);
      const stopWatching = page.watch(getView(routing), engineStore, adapter.getHost()!);
      started.stop = () => {
        if (session !== started) return;
        stopWatching();
        stopRouting();
        session = undefined;
      };
    });
    return started;
  }

  const isAtRest = (): boolean => !adapter.getHost()?.getPending() && !!page.getLocation();

  function start(store: RoutingStore, noInitialPop?: boolean): void {
    translator.onMount(noInitialPop);
    connect(store);
    const first = isAtRest() && translator.takeFirstAction();
    if (first) store.dispatch(first);
  }

  function prepare(store: RoutingStore, noInitialPop?: boolean): void {
    if (session?.store !== store) return start(store, noInitialPop);
    if (!session.routers) return;
    session.hasSuccessor = true;
    adapter.listenLast();
    if (isAtRest() && !noInitialPop) store.dispatch(createFirstAction(history));
  }

  function retain(store: RoutingStore): () => void {
    const kept = session?.store === store ? session : connect(store);
    kept.routers++;
    kept.hasSuccessor = false;
    return () => {
      if (!--kept.routers && !kept.hasSuccessor && !kept.isStartedByApp) kept.stop?.();
    };
  }

  function startForApp(store: RoutingStore): () => void {
    if (session?.store !== store) start(store);
    session!.isStartedByApp = true;
    return session!.stop!;
  }

  return {
    routing,
    share: () => (shared ??= { ...routing, start: startForApp }),
    isShared: () => !!shared,
    isTaken: (store) => !!(session?.routers || session?.isStartedByApp) && session.store !== store,
    prepare,
    retain,
    setOptions: (next) => (options = next),
    getLocation: () => (shared ? page.getLocation() : history.location),
    subscribe: page.subscribe,
  };
}
