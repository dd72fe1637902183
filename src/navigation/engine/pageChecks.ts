import type { RouteMatch } from '../../state/types.js';
import { isRequiredCheck, pickStronger } from './causes.js';
import type { EngineContext } from './context.js';
import type { Pipeline } from './pipeline.js';
import type { Check, CheckReason } from './types.js';

/** How often clearing the state starts one navigation over. Beyond it, a hook must be the cause. */
const MAX_CLEARS = 5;

/**
 * Sends the location that is showing through the pipeline again. A check waits for a navigation
 * that is under way: if that one commits, there is nothing left to check.
 */
export interface PageChecks {
  request(check: Check): void;
  /** Routes or hooks have changed for the pages that `isAffected` picks, showing or coming. */
  onChanged(reason: CheckReason, isAffected: (match: RouteMatch) => boolean): void;
  onReload(): void;
  onCleared(): void;
  /** A navigation has ended and the page stays, so a check that waited can run. */
  resume(): void;
  clear(): void;
  clearOptional(): void;
}

export function createPageChecks(context: EngineContext, pipeline: Pipeline): PageChecks {
  const { table, pageData, page, state, queue, origins } = context;
  let due: Check | null = null;
  let clears = { navigationId: 0, count: 0 };

  const createCheck = (reason: CheckReason): Check => ({ reason, depth: origins.current().depth });

  function request(check: Check): void {
    if (check.reason === 'reload') pageData.invalidate(Object.keys(page.get()?.data ?? {}));
    schedule(check);
  }

  function schedule(check: Check): void {
    due = pickStronger(due, check);
    queue.run(() => {
      if (!due || state.phase() !== 'idle') return;
      const entry = page.entry();
      const shown = page.isFirst() ? null : page.get();
      const to = table.match(shown?.location ?? entry.location, entry.isOutside);
      const action = shown?.action ?? (page.isFirst() ? 'POP' : 'REPLACE');
      const navigation = state.create({ type: due.reason, action, entry }, to, check.depth);
      pipeline.begin(navigation, { skipsBlockers: true });
    });
  }

  /** A hook that logs the user out would otherwise start its own navigation over for ever. */
  function shouldRestart(navigationId: number): boolean {
    if (clears.navigationId !== navigationId) clears = { navigationId, count: 0 };
    if (state.outdatedBy()?.reason === 'cleared') return true;
    const isByHook = !!origins.current().claim;
    return clears.count++ < (isByHook ? 1 : MAX_CLEARS);
  }

  return {
    request,
    onChanged(reason, isAffected) {
      const coming = state.current()?.to;
      const shown = page.get();
      if (coming && isAffected(coming)) state.markOutdated(createCheck(reason));
      if (shown && isAffected(shown)) request(createCheck(reason));
    },
    onReload() {
      // Loaders that have begun may have read old data. They finish, and one more reload follows.
      if (state.phase() !== 'guarding') state.markOutdated(createCheck('reload'));
      request(createCheck('reload'));
    },
    onCleared() {
      const current = state.current();
      pageData.reset();
      if (state.phase() === 'blocked') state.end('cancelled');
      else if (current && shouldRestart(current.id)) state.markOutdated(createCheck('cleared'));
      request(createCheck('cleared'));
    },
    resume() {
      const reason = page.get() ? due?.reason : 'cleared';
      if (reason) schedule(createCheck(reason));
    },
    clear: () => (due = null),
    clearOptional() {
      if (due && !isRequiredCheck(due.reason)) due = null;
    },
  };
}
