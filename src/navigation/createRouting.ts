import { createPath } from 'history';
import type { Action, Middleware } from 'redux';
import { defineRoutes } from '../routes/defineRoutes.js';
import { resolvePath } from '../routes/resolvePath.js';
import { findInfo, getInfo, isWithin } from '../routes/routeInfo.js';
import type { Empty, RouteNode, RouteTree } from '../routes/types.js';
import { REHYDRATE } from '../state/actions.js';
import { createUncommittedState, isCommitted } from '../state/blankState.js';
import { isRequest } from '../state/requestActions.js';
import { toPathRequest } from '../state/toPathRequest.js';
import type { RoutingState } from '../state/types.js';
import { createReducer, refuseMissingMiddleware, refuseSetup } from './store/createReducer.js';
import { createDefaultHistory } from './history/defaultHistory.js';
import { handleRequest } from './handleRequest.js';
import { createContext } from './hooks/runHooks.js';
import type { RouteHooks } from './hooks/types.js';
import { INTERNALS, type Internals } from './internals.js';
import { requireSlice } from '../state/selectors.js';
import { VIEW, type RoutingView } from './view.js';
import { createParts } from './parts.js';
import { resolvePreload } from './routes/resolveRequest.js';
import { createSession, type Session } from './session.js';
import { createStoreHistory } from './compat/storeHistory.js';
import type { HttpStatus, Routing, RoutingOptions, RoutingStore } from './types.js';

/** Connects a registry and a history to one Redux store. */
export function createRouting<State = Record<string, RoutingState>>(
  options: RoutingOptions<State>,
): Routing {
  const { routes, url, basename, selectRoutingState, savePreviousLocations } = options;
  const history = options.history ?? createDefaultHistory(url);
  const parts = createParts(routes, history, selectRoutingState, basename);
  const { table, bar, hooks, blockers, pageData } = parts;

  let hasMiddleware = false;
  let running: { session: Session; stop(): void } | undefined;
  /** The newest session, which can still be read from after it has stopped. */
  let latest: Session | undefined;
  let firstPath: string;
  /** What a DevTools reset goes back to: the first page that passed its guards. */
  let firstState: RoutingState | undefined;

  const createInitialState = (): RoutingState => createUncommittedState(bar.current().location);
  // Kept, because subscribers to `history.location` compare by identity.
  const unstartedState = createInitialState();
  const read = (): RoutingState => latest?.link.read() ?? unstartedState;
  const createHref = (path: string): string => bar.createHref(resolvePath(path, read().path));
  const getSession = (caller: string): Session =>
    running?.session ?? refuseSetup(caller, 'Call routing.start(store) first');
  const request = (action: Action): void => handleRequest(parts, getSession(action.type), action);

  const storeHistory = createStoreHistory(
    {
      request,
      read,
      createHref,
      block: blockers.add,
      dispatch: (action) => getSession(action.type).link.store.dispatch(action),
    },
    savePreviousLocations,
  );

  const middleware: Middleware = (api) => (next) => {
    const passOn = storeHistory.middleware(api)(next);
    hasMiddleware = true;
    return (action) => {
      let result = action;
      if (isRequest(action)) request(action);
      else if (!running || (action as Action | undefined)?.type !== REHYDRATE)
        return passOn(action);
      else running.session.keepSlice(() => (result = passOn(action)));
      return result;
    };
  };

  function start(store: RoutingStore): () => void {
    if (!hasMiddleware) refuseMissingMiddleware('routing.start');
    if (running?.session.link.store === store) return running.stop;
    running?.stop();

    const session = createSession(parts, store, {
      onShown() {
        if (isCommitted(read())) firstState ??= read();
        storeHistory.notify();
      },
    });
    const stop = (): void => {
      if (running?.session === session) running = firstState = undefined;
      session.stop();
    };
    running = { session, stop };
    latest = session;
    firstPath = createPath(session.page.entry.location);
    session.open();
    return stop;
  }

  function on(route: RouteNode, added: RouteHooks): () => void {
    const remove = hooks.add(route, added);
    if (added.guard || added.load) {
      const { name } = getInfo(route);
      pageData.invalidate(added.load && running ? [name] : []);
      running?.session.recheck((match) => isWithin(match.name, name));
    }
    return remove;
  }
  on.withTypes = () => on;

  function addRoutes(tree: RouteTree | RouteNode): RouteNode {
    const added = findInfo(tree) ? (tree as RouteNode) : defineRoutes(tree as Empty);
    table.add(added);
    pageData.invalidate([]);
    running?.session.recheck((match) => table.match(match.location).name !== match.name);
    return added;
  }

  async function preload(...args: Parameters<typeof toPathRequest>): Promise<void> {
    const { link, page } = getSession('routing.preload');
    const to = resolvePreload(table, toPathRequest(...args), read());
    const shown = page.get();
    await pageData.preload(hooks.covering(to.name), createContext(link.store, to, shown), shown);
  }

  function getHttpStatus(): HttpStatus {
    const { path, name, error } = (latest ?? getSession('routing.getHttpStatus')).link.read();
    if (path !== firstPath) return { status: 302, location: createHref(path) };
    return { status: error ? 500 : name === null ? 404 : 200 };
  }

  const view: RoutingView = {
    table,
    basename: basename ?? '',
    select: (state) => requireSlice(parts.select, state as never),
    isRunning: () => !!running,
    hasPage(slice) {
      if (!isCommitted(slice)) return false;
      if (slice.name !== null) return true;
      const page = running?.session.page;
      return (
        !page?.isRefused && !page?.entry.isOutside && table.match(slice.location).name === null
      );
    },
    isBlocked: blockers.holds,
    isQueryUpdate: (path) => running?.session.queryUpdate === path,
    findFailedLoader: ({ name, data }) =>
      hooks.covering(name).find((node) => node.hooks.load && !Object.hasOwn(data, node.name))?.name,
    getHistoryLength: () =>
      'index' in history ? (history.index as number) + 1 : window.history.length,
    addCodeLoader: () => () => {},
  };
  const internals: Internals = { parts, getSession: () => running?.session };
  const routing: Record<keyof Routing | typeof INTERNALS | typeof VIEW, unknown> = {
    reducer: createReducer(
      (isInit) => (isInit && firstState) || createInitialState(),
      savePreviousLocations ? storeHistory.reducer : undefined,
    ),
    middleware,
    start,
    history: storeHistory.history,
    createHref,
    settled: async () => (latest ?? getSession('routing.settled')).settled(),
    getHttpStatus,
    on,
    block: blockers.add,
    preload,
    addRoutes,
    [INTERNALS]: internals,
    [VIEW]: view,
  };
  return routing as Routing;
}
