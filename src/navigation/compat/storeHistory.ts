import type { History, To } from 'history';
import type { Action, Middleware, Reducer, Store } from 'redux';
import { createReduxHistoryContext, type RouterState } from 'redux-first-history';
import { LOCATION_CHANGE } from '../../state/actions.js';
import { go, proceedNavigation, pushPath, replacePath } from '../../state/requestActions.js';
import type { RoutingState } from '../../state/types.js';
import { toReferenceText } from '../history/basename.js';
import type { Blocker } from '../hooks/types.js';

interface Source {
  request(action: Action): void;
  dispatch(action: Action): unknown;
  read(): RoutingState;
  block(blocker: Blocker): () => void;
  createHref(path: string): string;
  /** Runs a listener, so that what it throws keeps no other from being called. */
  deferErrors(work: () => void): void;
}

/** What redux-first-history contributes. */
export interface StoreHistory {
  history: History;
  /** Takes its `push`, `replace` and `go` actions, which connected-react-router shares. */
  middleware: Middleware;
  /** Keeps `previousLocations`. */
  reducer: Reducer<RouterState>;
  /** Tells the history's listeners of the store's location. */
  notify(): void;
}

export function createStoreHistory(source: Source, savePreviousLocations = 0): StoreHistory {
  let listener: (update: RoutingState) => void;
  const write =
    (type: string) =>
    // history 4, and so connected-react-router, keeps the state in the location.
    (to: To, state = (to as { state?: unknown }).state): void =>
      source.request({ type, payload: { path: toReferenceText(to), state } } as Action);

  // The history that redux-first-history drives: its writes are requests like any other.
  const guardedHistory = {
    push: write(pushPath.type),
    replace: write(replacePath.type),
    go: (delta: number) => source.request(go(delta)),
    back: () => source.request(go(-1)),
    forward: () => source.request(go(1)),
    createHref: (to: To) => source.createHref(toReferenceText(to)),
    listen: (added: typeof listener) => (listener = added),
    block: (blocker: (transition: object) => void) =>
      source.block(({ to: { location }, action }) => {
        const retry = (): unknown => source.dispatch(proceedNavigation());
        if (action !== 'UNLOAD') blocker({ action, location, retry });
        return true;
      }),
  };

  const context = createReduxHistoryContext({
    history: guardedHistory as object as History,
    selectRouterState: source.read as () => RouterState,
    savePreviousLocations,
  });
  // Its own LOCATION_CHANGE is dropped: ours has the whole match, and has been dispatched already.
  const store = {
    dispatch: (action: Action) => action.type === LOCATION_CHANGE || source.dispatch(action),
    getState: source.read,
  };

  const history = context.createReduxHistory(store as Store);
  const { listen } = history;
  history.listen = (added) => listen((...args) => source.deferErrors(() => added(...args)));

  return {
    history,
    middleware: context.routerMiddleware,
    reducer: context.routerReducer,
    notify: () => listener(source.read()),
  };
}
