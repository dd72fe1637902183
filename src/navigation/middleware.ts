import type { Action, Middleware } from 'redux';
import {
  CALL_HISTORY_METHOD,
  LOCATION_CHANGE,
  REHYDRATE,
  statusChanged,
} from '../state/actions.js';
import { isAwaited, type NavigationResult } from '../state/awaitedRequest.js';
import { isRequest } from '../state/requestActions.js';
import { toRequest } from './compat/historyActions.js';
import { warnOfOldConnectedRouter } from './devModeChecks/warnOfOldConnectedRouter.js';
import type { Engine } from './engine/createEngine.js';
import type { OutcomeListener } from './engine/navigationState.js';
import type { Services } from './services.js';

interface Engines {
  /** The running engine, or an error that says to start one. */
  require(actionType: string): Engine;
  running(): Engine | undefined;
  /** The newest engine, which may have stopped. */
  latest(): Engine | undefined;
}

/** Whether a store that is shared between tabs has brought another tab's routing action here. */
function isForeign(action: unknown, engine: Engine | undefined): boolean {
  const { type, $isSync } = Object(action) as { type?: unknown; $isSync?: boolean };
  if (type === LOCATION_CHANGE || type === statusChanged.type)
    return !engine?.connection.isSending();
  // Requests come from the app, so only redux-state-sync's mark tells whose they are.
  return !!$isSync && typeof type === 'string' && type.startsWith('@@router/');
}

/** Takes the request actions, ours and those of the older libraries. */
export function createMiddleware({ timeTravel, hooks }: Services, engines: Engines): Middleware {
  // Asked first for each action, since Node is slow to read `process.env`.
  let mayWarn = process.env.NODE_ENV !== 'production';

  function request(action: Action): unknown {
    const engine = engines.require(action.type);
    if (!isAwaited(action)) {
      engine.handleRequest(action);
      return action;
    }

    let onEnd!: OutcomeListener;
    const ended = new Promise<NavigationResult['outcome']>((resolve) => (onEnd = resolve));
    engine.handleRequest(action, onEnd);
    return ended.then((outcome): NavigationResult => ({ outcome, path: engine.page.read().path }));
  }

  function reloadAfter(action: unknown): void {
    const type = (action as Action | undefined)?.type;
    // A reload's own news must not start the next one.
    const names = type && type !== statusChanged.type && hooks.findReloaded(action as Action);
    if (names && names.length) engines.running()?.checks.onReload(names);
  }

  return () => (next) => (action) => {
    if (mayWarn && process.env.NODE_ENV !== 'production')
      mayWarn = !warnOfOldConnectedRouter(action);
    if (!timeTravel && isForeign(action, engines.latest())) return action;
    if (isRequest(action)) return request(action);
    const type = (action as Action | undefined)?.type;
    if (type === CALL_HISTORY_METHOD) return void request(toRequest(action as Action));
    const engine = type === REHYDRATE && engines.running();
    let result: unknown;
    if (engine) engine.connection.keepSlice(() => (result = next(action)));
    else result = next(action);
    reloadAfter(action);
    return result;
  };
}
