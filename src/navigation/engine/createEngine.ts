import { statusChanged } from '../../state/actions.js';
import type { RoutingState } from '../../state/types.js';
import { createVisitedEntries } from '../history/visitedEntries.js';
import { clearPageData, leavePage } from '../data/pageData.js';
import { createQueue } from '../queue.js';
import type { Services } from '../services.js';
import { connectStore } from '../store/connectStore.js';
import { createCurrentPage } from '../store/currentPage.js';
import type { RoutingStore } from '../types.js';
import { createAfterMoves } from './afterMoves.js';
import type { EngineContext } from './context.js';
import { createHost, type HostFactory } from './createHost.js';
import { endNavigation } from './endNavigation.js';
import { createLoopLimit } from './loopLimit.js';
import { createNavigationState } from './navigationState.js';
import { createOrigins } from './origins.js';
import { createPageChecks } from './pageChecks.js';
import { createPipeline } from './pipeline.js';
import { watchForRefresh } from './refresh.js';
import { createRequestHandler, type RequestHandler } from './requests.js';
import type { Outcome } from './types.js';
import { watchPageShow } from './watchPageShow.js';
import { watchStore } from './watchStore.js';

/** Keeps one store and one history in step, from `start` to `stop`. */
export interface Engine extends EngineContext {
  /** Checks and commits the first location. */
  start(): void;
  handleRequest: RequestHandler;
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
  const { adapter, blockers, pageData, hooks } = services;
  const state = createNavigationState();
  const origins = createOrigins();
  const loopLimit = createLoopLimit();
  const queue = createQueue((runAll) => {
    const { depth, claim } = origins.current();
    if (!depth && !claim) loopLimit.reset();
    // A task belongs to the navigation that it names, not to the hook that happens to set it going.
    origins.runAs({ depth: 0 }, runAll);
  });
  const connection = connectStore(store, services, queue);
  const page = createCurrentPage(services, connection);
  const afterMoves = createAfterMoves(adapter, queue);
  const announce = (): void => events.onShown && queue.deferErrors(events.onShown);
  // Spreads come last here: after a leading one, V8 gives each engine's objects a shape of their own,
  // which slows every navigation in a process that makes many stores.
  const base = {
    store,
    state,
    origins,
    loopLimit,
    redirects: {},
    queue,
    connection,
    page,
    afterMoves,
    visited: createVisitedEntries(),
    announce,
    ...services,
  };
  const checks = createPageChecks(base);
  const end = (outcome: Outcome): void => endNavigation(base, checks, outcome);
  const context: EngineContext = { checks, end, ...base };
  const pipeline = createPipeline(context);
  checks.onDue((navigation) => pipeline.begin(navigation, { skipsBlockers: true }));

  const cleanups: (() => void)[] = [];
  const waiting: ((state: RoutingState) => void)[] = [];
  const isSettled = (): boolean => !state.current() && !pageData.refresh;
  watchForRefresh(context, pipeline);
  queue.onIdle(() => {
    if (state.current()) return;
    for (const { hooks: follower } of hooks.listFollowers()) {
      follower['~follow']!(store, state.phase() === 'stopped' ? undefined : page.get());
    }
  });
  queue.onIdle(() => {
    while (waiting.length && isSettled()) waiting.shift()!(page.read());
  });

  return {
    handleRequest: createRequestHandler(context, pipeline),
    start() {
      cleanups.push(
        watchStore(context, events.onCleared),
        adapter.connect(((adapter as HostFactory).createHost ?? createHost)(context, pipeline)),
        blockers.watchUnload(page.get),
        watchPageShow(context),
      );
      page.update({ entry: adapter.current() });
      leavePage(pageData, null);
      checks.schedule({ reason: 'start', depth: 0 });
    },
    settled: () =>
      new Promise((resolve) => {
        if (!isSettled() || queue.isBusy()) waiting.push(resolve);
        else resolve(page.read());
      }),
    stop() {
      if (state.phase() === 'stopped') return;
      for (const cleanup of cleanups) cleanup();
      state.stop();
      afterMoves.release();
      clearPageData(pageData, hooks);
      queue.run(() => {
        const { pending, isRefreshing, data } = connection.peek() ?? {};
        if (isRefreshing) connection.send(statusChanged({ pending: null, data }));
        else if (pending) connection.send(statusChanged({ pending: null }));
      });
    },
    ...context,
  };
}
