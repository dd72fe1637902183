import { isRequiredCheck, pickStronger } from './causes.js';
import type { EngineBase } from './context.js';
import type { Check, CheckReason, Navigation, PageChecks } from './types.js';

/** How often clearing the state starts one navigation over. Beyond it, a hook must be the cause. */
const MAX_CLEARS = 5;

export function createPageChecks(context: EngineBase): PageChecks {
  const { table, pageData, page, state, queue, origins } = context;
  let begin: (navigation: Navigation) => void;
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
      begin(state.create({ type: due.reason, action, entry }, to, check.depth));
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
    onDue: (listener) => (begin = listener),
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
