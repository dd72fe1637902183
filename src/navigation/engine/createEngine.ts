import type { RouteMatch, RoutingState } from '../../state/types.js';
import type { Services } from '../services.js';
import { connectStore, type StoreConnection } from '../store/connectStore.js';
import { createCurrentPage, type CurrentPage } from '../store/currentPage.js';
import type { RoutingStore } from '../types.js';
import { createAfterMoves } from './afterMoves.js';
import { isQueryUpdate, isRequiredCheck } from './causes.js';
import type { EngineContext } from './context.js';
import { createHost } from './createHost.js';
import { endNavigation } from './endNavigation.js';
import { createPreloadRun } from './hookRuns.js';
import { createNavigationState } from './navigationState.js';
import { createOrigins } from './origins.js';
import { createPageChecks, type PageChecks } from './pageChecks.js';
import { createPipeline } from './pipeline.js';
import { createQueue, type Queue } from '../queue.js';
import { createRequestHandler, type RequestHandler } from './requests.js';
import type { Outcome } from './types.js';

/** Keeps one store and one history in step, from `start` to `stop`. */
export interface Engine {
  store: RoutingStore;
  connection: StoreConnection;
  page: CurrentPage;
  queue: Queue;
  /** Checks and commits the first location. */
  start(): void;
  request: RequestHandler;
  onChanged: PageChecks['onChanged'];
  /** Whether `updateQuery` asked for this path, be it loading or showing. */
  isQueryUpdate(path: string): boolean;
  /** The page whose guards have passed and whose loaders are running. */
  findLoading(): RouteMatch | undefined;
  preload(to: RouteMatch): Promise<void>;
  settled(): Promise<RoutingState>;
  stop(): void;
}

export interface EngineEvents {
  /** The store's location has changed. */
  onShown?(): void;
  /** The slice was cleared. Returns `true` to deal with it in place of the engine. */
  onCleared?(): boolean;
}

export function createEngine(
  services: Services,
  store: RoutingStore,
  events: EngineEvents,
): Engine {
  const { adapter, blockers, pageData, code } = services;
  const state = createNavigationState();
  const cleanups: (() => void)[] = [];
  let waiting: ((state: RoutingState) => void)[] = [];

  const origins = createOrigins();
  // A task belongs to the navigation that it names, not to the hook that happens to set it going.
  const queue = createQueue((runAll) => origins.runAs({ depth: 0 }, runAll));
  queue.onIdle(() => {
    if (state.current() || !waiting.length) return;
    for (const resolve of waiting) resolve(page.read());
    waiting = [];
  });
  const connection = connectStore(store, services, queue, {
    onTravel,
    onCleared: () => events.onCleared?.() || checks.onCleared(),
    onStalePending: () => queue.run(() => state.current() || end({ type: 'cancelled' })),
  });
  const page = createCurrentPage(services, connection, queue, events.onShown);
  const end = (outcome: Outcome): void => endNavigation(context, checks, outcome);
  const afterMoves = createAfterMoves(adapter, queue);
  const context: EngineContext = {
    ...services,
    store,
    page,
    state,
    queue,
    origins,
    afterMoves,
    end,
  };
  const pipeline = createPipeline(context);
  const checks = createPageChecks(context, pipeline);

  function onTravel(): void {
    // At once, or a hook that is on the stack would commit on top of the new slice.
    if (queue.isBusy() && state.phase() !== 'committing') state.end('superseded');
    queue.runFirst(() => {
      state.end('superseded');
      checks.clear();
      page.adopt();
    });
  }

  /** A guard that sent the user to another site never answers, and Back can revive the document. */
  function onPageShow({ persisted }: PageTransitionEvent): void {
    const cause = state.current()?.cause;
    if (!persisted || !cause || state.phase() === 'blocked') return;
    queue.run(() => {
      if (!isRequiredCheck(cause.type)) return end({ type: 'cancelled' });
      state.end('cancelled');
      checks.resume();
    });
  }

  return {
    store,
    connection,
    page,
    queue,
    request: createRequestHandler(context, pipeline, checks),
    onChanged: checks.onChanged,
    isQueryUpdate(path) {
      const current = state.current();
      return (current?.to.path === path && isQueryUpdate(current)) || page.isQueryUpdate(path);
    },
    findLoading: () => (state.phase() === 'loading' ? state.current()?.to : undefined),
    start() {
      const host = createHost(context, pipeline);
      cleanups.push(connection.watch(), adapter.connect(host), blockers.watchUnload(page.get));
      if (typeof document !== 'undefined') {
        window.addEventListener('pageshow', onPageShow);
        cleanups.push(() => window.removeEventListener('pageshow', onPageShow));
      }
      page.setEntry(adapter.current());
      checks.request({ reason: 'start', depth: 0 });
    },
    preload: (to) =>
      pageData.preload(to, page.get(), {
        createRun: (controller) => createPreloadRun(context, to, controller),
        loadCode: () => code.load(to),
      }),
    settled: () =>
      new Promise((resolve) => {
        if (state.current() || queue.isBusy()) waiting.push(resolve);
        else resolve(page.read());
      }),
    stop() {
      if (state.phase() === 'stopped') return;
      for (const cleanup of cleanups) cleanup();
      state.stop();
      afterMoves.release();
      pageData.reset();
      queue.run(page.stop);
    },
  };
}
