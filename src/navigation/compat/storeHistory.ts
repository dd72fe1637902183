import type { Action as MoveAction, History, Listener } from 'history';
import type { Action } from 'redux';
import { proceedNavigation } from '../../state/requestActions.js';
import type { RoutingState } from '../../state/types.js';
import { toReferenceText } from '../history/basename.js';
import type { Blocker } from '../hooks/types.js';
import { createHistoryAction } from './historyActions.js';

interface Source {
  dispatch(action: Action): unknown;
  read(): RoutingState;
  block(blocker: Blocker): () => void;
  createHref(path: string): string;
}

export interface StoreHistory {
  history: History;
  /** Tells the history's listeners of the store's location, each through `call`. */
  notify(call: (work: () => void) => void): void;
}

const METHODS = ['push', 'replace', 'go', 'back', 'forward', 'goBack', 'goForward'];

/** A history that reads from the store and dispatches to it, as redux-first-history's does. */
export function createStoreHistory({ dispatch, read, block, createHref }: Source): StoreHistory {
  let listeners: Listener[] = [];
  const methods = METHODS.map((method) => [
    method,
    (...args: unknown[]) => dispatch(createHistoryAction(method, args)),
  ]);

  const history: History & { listenObject: true } = {
    ...(Object.fromEntries(methods) as History),
    // Tells redux-first-history's `reachify` that listeners get one object, as in history 5.
    listenObject: true,
    get location() {
      return read().location;
    },
    get action() {
      return read().action as MoveAction;
    },
    createHref: (to) => createHref(toReferenceText(to)),
    listen(listener) {
      if (!listeners.includes(listener)) listeners = [...listeners, listener];
      return () => void (listeners = listeners.filter((other) => other !== listener));
    },
    block: (blocker) =>
      block(({ to: { location }, action }) => {
        const retry = (): unknown => dispatch(proceedNavigation());
        if (action !== 'UNLOAD') blocker({ action: action as MoveAction, location, retry });
        return true;
      }),
  };

  return {
    history,
    notify(call) {
      if (!listeners.length) return;
      const { location, action } = history;
      for (const listener of listeners) call(() => listener({ location, action }));
    },
  };
}
