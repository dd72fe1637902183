import type { Middleware } from 'redux';
import { createPath } from '../routes/createPath.js';
import { defineRoutes } from '../routes/defineRoutes.js';
import { resolvePath } from '../routes/resolvePath.js';
import { findInfo, getInfo, isWithin } from '../routes/routeInfo.js';
import type { Empty, RouteNode, RouteTree } from '../routes/types.js';
import { createUncommittedState, isCommitted } from '../state/blankState.js';
import { isLoader, type AnyLoader } from '../state/loader.js';
import { requireSlice } from '../state/selectors.js';
import { toPathRequest } from '../state/toPathRequest.js';
import type { RoutingState } from '../state/types.js';
import { createStoreHistory } from './compat/storeHistory.js';
import { endPreloads, invalidate } from './data/pageData.js';
import { warnOfIgnoredUrl } from './devModeChecks/warnOfIgnoredUrl.js';
import { createEngine, type Engine } from './engine/createEngine.js';
import { preloadMatch } from './engine/preloads.js';
import { createDefaultHistory } from './history/defaultHistory.js';
import type { Registration, RouteHooks } from './hooks/types.js';
import { toHttpStatus } from './httpStatus.js';
import { createMiddleware } from './middleware.js';
import { resolvePreload } from './routes/resolveRequest.js';
import { createServices, type SectionOpener } from './services.js';
import { refuseMissingMiddleware, refuseNotStarted } from './setupErrors.js';
import { createReducer } from './store/createReducer.js';
import type { HttpStatus, Routing, RoutingOptions, RoutingStore } from './types.js';
import { VIEW, type RoutingView } from './view.js';

/** Connects a registry and a history to one Redux store. */
export function createRouting<State = Record<string, RoutingState>>(
  options: RoutingOptions<State>,
): Routing {
  const { url, basename = '', savePreviousLocations } = options;
  const history = options.history ?? createDefaultHistory(url);
  const services = createServices(history, options);
  const { table, adapter, hooks, blockers, pageData } = services;
  if (process.env.NODE_ENV !== 'production') warnOfIgnoredUrl(options, history);

  let hasMiddleware = false;
  let running: { engine: Engine; stop(): void } | undefined;
  /** The newest engine, which can still be read from after it has stopped. */
  let latest: Engine | undefined;
  let firstPath: string;
  /** What a DevTools reset goes back to: the first page that passed its guards. */
  let firstState: RoutingState | undefined;

  const createInitialState = (): RoutingState => createUncommittedState(adapter.current().location);
  // Kept, because subscribers to `history.location` compare by identity.
  const unstartedState = createInitialState();
  const read = (): RoutingState => latest?.page.read() ?? unstartedState;
  const createHref = (path: string): string => adapter.createHref(resolvePath(path, read().path));
  const requireEngine = (caller: string): Engine => running?.engine ?? refuseNotStarted(caller);

  const view: RoutingView = {
    ...services,
    basename,
    select: (state) => requireSlice(services.select, state as never),
    getEngine: () => running?.engine,
  };
  services.openSections = (run, position) =>
    (table.find(run.to.name)?.sections?.[0] as SectionOpener | undefined)?.open(
      routing as Routing,
      run,
      position,
    );

  const storeHistory = createStoreHistory({
    read,
    createHref,
    block: blockers.add,
    dispatch: (action) => requireEngine('routing.history').store.dispatch(action),
  });

  const takeRequests = createMiddleware(services, {
    require: requireEngine,
    running: () => running?.engine,
    latest: () => latest,
  });
  const middleware: Middleware = (api) => {
    hasMiddleware = true;
    return takeRequests(api);
  };

  function start(store: RoutingStore): () => void {
    if (!hasMiddleware) refuseMissingMiddleware();
    if (running?.engine.store === store) return running.stop;
    running?.stop();

    const engine: Engine = createEngine(services, store, {
      onShown() {
        if (isCommitted(read())) firstState ??= read();
        storeHistory.notify(engine.queue.deferErrors);
      },
    });
    const stop = (): void => {
      if (running?.engine === engine) running = firstState = undefined;
      engine.stop();
    };
    const found = engine.page.read();
    if (!latest && isCommitted(found) && typeof document !== 'undefined') view.preloaded = found;
    running = { engine, stop };
    latest = engine;
    firstPath = createPath(engine.page.entry().location);
    engine.start();
    return stop;
  }

  function on(source: RouteNode | AnyLoader, added?: RouteHooks): () => void {
    if (!isLoader(source)) return addHooks(source, added!);
    const { route, ...loaderHooks } = source;
    return addHooks(route, loaderHooks as RouteHooks);
  }
  on.withTypes = () => on;

  function addHooks(route: RouteNode, added: Registration['hooks']): () => void {
    const remove = hooks.add(route, added);
    const { name } = getInfo(route);
    if (!view.claimHooks?.(name, remove) && (added.guard || added.load)) {
      endPreloads(pageData);
      if (added.load) invalidate(pageData, [name]);
      running?.engine.checks.onChanged(added.guard ? 'guardAdded' : 'routesChanged', (match) =>
        isWithin(match.name, name),
      );
    }
    return () => {
      remove();
      if (running) added['~follow']?.(running.engine.store);
    };
  }

  function addRoutes(tree: RouteTree | RouteNode): RouteNode {
    const added = findInfo(tree) ? (tree as RouteNode) : defineRoutes(tree as Empty);
    table.add(added);
    endPreloads(pageData);
    running?.engine.checks.onChanged(
      'routesChanged',
      (it) => table.match(it.location).name !== it.name,
    );
    return added;
  }

  async function preload(...args: Parameters<typeof toPathRequest>): Promise<void> {
    const engine = requireEngine('routing.preload');
    await preloadMatch(engine, resolvePreload(table, toPathRequest(...args), read()));
  }

  function getHttpStatus(): HttpStatus {
    const { page, redirects } = latest ?? requireEngine('routing.getHttpStatus');
    return toHttpStatus(page.read(), firstPath, redirects, createHref);
  }

  const routing: Record<keyof Routing | typeof VIEW, unknown> = {
    reducer: createReducer(
      (isInit) => (isInit && firstState) || createInitialState(),
      savePreviousLocations,
    ),
    middleware,
    start,
    history: storeHistory.history,
    createHref,
    settled: async () => (latest ?? requireEngine('routing.settled')).settled(),
    getHttpStatus,
    on,
    block: blockers.add,
    preload,
    addRoutes,
    [VIEW]: view,
  };
  return routing as Routing;
}
