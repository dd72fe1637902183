import type { Entry } from '../history/types.js';
import type { Cause, Check, CheckReason, Navigation } from './types.js';

/** Weakest first. When two checks are due, one runs, for the stronger reason. */
const REASONS: CheckReason[] = ['reload', 'routesChanged', 'guardAdded', 'cleared', 'start'];

const rank = (type: Cause['type']): number => REASONS.indexOf(type as CheckReason);

/** Whether the navigation is about the location that is showing. */
export const isCheck = (type: Cause['type']): boolean => rank(type) >= 0;

/** Whether the location has yet to pass the guards that cover it, and may not stay without that. */
export const isRequiredCheck = (type: Cause['type']): boolean => rank(type) >= rank('guardAdded');

export function pickStronger(a: Check | null, b: Check): Check {
  return a && rank(a.reason) > rank(b.reason) ? a : b;
}

/** The entry that the history had reached when the navigation began, if it moved first. */
export function getEntry(cause: Cause): Entry | undefined {
  return (cause as Partial<Extract<Cause, { entry: Entry }>>).entry;
}

/** Whether the navigation will add an entry to the history when it commits. */
export function addsEntry(cause: Cause): boolean {
  return cause.action === 'PUSH' && !getEntry(cause);
}

/** Whether `updateQuery` or a script's edit began it, and no redirect has led to another page. */
export function isQueryUpdate({ cause, to, redirectedFrom }: Navigation): boolean {
  const isSamePage = !redirectedFrom || redirectedFrom.location.pathname === to.location.pathname;
  return isSamePage && (cause.type === 'request' ? cause.kind === 'query' : cause.type === 'edit');
}
