import type { RouteMatch } from '../../state/types.js';
import { createContext } from './createContext.js';
import { callHook } from './maybePromise.js';
import { staysOn, type HookRegistry } from './registry.js';
import type { Report } from './report.js';
import type { HookStore } from './types.js';

/** Runs `onLeave` and `onEnter`. */
export interface Lifecycle {
  /** The page whose `onEnter` hooks have run. */
  getEntered(): RouteMatch | null;
  /** Takes a page as entered, and runs no hook. */
  setEntered(page: RouteMatch | null): void;
  /** Leaves child first, then enters parent first. */
  enter(store: HookStore, to: RouteMatch): void;
}

export function createLifecycle(registry: HookRegistry, reportError: Report): Lifecycle {
  let entered: RouteMatch | null = null;
  return {
    getEntered: () => entered,
    setEntered: (page) => (entered = page),
    enter(store, to) {
      const from = entered;
      entered = to;
      for (const node of from ? registry.covering(from.name).reverse() : []) {
        if (staysOn(node, from!, to)) continue;
        const context = { ...createContext(store, from!, from), from: from!, to };
        callHook(
          () => node.hooks.onLeave?.(context),
          (error) => reportError(error, from!, true),
        );
      }
      for (const node of registry.covering(to.name)) {
        if (staysOn(node, to, from)) continue;
        callHook(
          () => node.hooks.onEnter?.(createContext(store, to, from)),
          (error) => reportError(error, to, true),
        );
      }
    },
  };
}
