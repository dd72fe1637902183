import { isWithin } from '../../routes/routeInfo.js';
import type { RouteMatch } from '../../state/types.js';
import { clearPageData, endPreloads, invalidate } from '../data/pageData.js';
import { isRequiredCheck, pickStronger } from './causes.js';
import type { EngineBase } from './context.js';
import type { Check, CheckReason, Navigation, PageChecks } from './types.js';

/** How often clearing the state starts one navigation over. Beyond it, a hook must be the cause. */
const MAX_CLEARS = 5;

export function createPageChecks(context: EngineBase): PageChecks {
  const { table, hooks, pageData, page, state, queue, origins } = context;
  let begin: (navigation: Navigation) => void;
  let due: Check | null = null;
  let isNew = false;
  let clears = { navigationId: 0, count: 0 };

  const createCheck = (reason: CheckReason): Check => ({ reason, depth: origins.current().depth });

  function createNavigation(reason: CheckReason, depth: number): Navigation {
    const entry = page.entry();
    const shown = page.isFirst() ? null : page.get();
    const to = table.match(shown?.location ?? entry.location, entry.isOutside);
    const action = shown?.action ?? (page.isFirst() ? 'POP' : 'REPLACE');
    const isForeign = page.state().cause?.isForeign;
    return state.create({ type: reason, action, entry, isForeign }, to, depth);
  }

  function schedule(check: Check): void {
    due = pickStronger(due, check);
    isNew = true;
    queue.run(() => {
      if (due && state.phase() === 'idle') begin(createNavigation(due.reason, check.depth));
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
    schedule,
    onChanged(reason, isAffected) {
      const coming = state.current()?.to;
      const shown = page.get();
      if (coming && isAffected(coming)) state.markOutdated(createCheck(reason));
      if (shown && isAffected(shown)) schedule(createCheck(reason));
    },
    onReload(names, isWholePage) {
      const isAffected = (match: RouteMatch | null | undefined): boolean =>
        isWholePage || (!!match && names.some((name) => isWithin(match.name, name)));
      invalidate(pageData, names);
      // Loaders that have begun may have read old data. They finish, and one more reload follows.
      if (state.phase() !== 'guarding' && isAffected(state.current()?.to)) {
        state.markOutdated(createCheck('reload'));
      }
      if (isWholePage) endPreloads(pageData);
      if (isAffected(page.get())) schedule(createCheck('reload'));
    },
    createNavigation,
    takeWaiting() {
      const isWaiting = isNew && !!due;
      isNew = false;
      return isWaiting;
    },
    onCleared() {
      const current = state.current();
      clearPageData(pageData, hooks);
      if (state.phase() === 'blocked') state.end('cancelled');
      else if (current && shouldRestart(current.id)) state.markOutdated(createCheck('cleared'));
      schedule(createCheck('cleared'));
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
