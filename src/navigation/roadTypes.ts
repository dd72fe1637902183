import type { HistoryAction, RouteMatch } from '../state/types.js';
import type { Entry } from './history/types.js';
import type { Page } from './page.js';
import type { TaskQueue } from './taskQueue.js';
import type { RoutingStore } from './types.js';

export interface Navigation {
  to: RouteMatch;
  action: HistoryAction;
  /** How many redirects in a row led here. */
  redirects: number;
  /** The entry that the address bar had reached before we were asked: Back, Forward, start-up. */
  entry?: Entry | undefined;
  /** Whether the history has yet to be written. */
  shouldWrite?: boolean;
  shouldAskBlockers?: boolean;
  /** It is about the location that is showing, so a refusal has no page to go back to. */
  isRecheck?: boolean;
  /** Its `dispatch` is still on the stack, to catch an error. */
  canThrow?: boolean;
  /** Routes, hooks or the whole state changed on its way, so it must start over. */
  isOutdated?: boolean;
  hasSeenClearing?: boolean;
  status?: 'loading' | 'blocked' | undefined;
  controller?: AbortController | undefined;
}

export interface Road {
  /** The navigation that is under way or held. There is at most one. */
  current?: Navigation | undefined;
  /** Set while the action that a guard returned is being dispatched, to catch its request. */
  onGuardRequest?: ((to: RouteMatch) => void) | undefined;
  begin(navigation: Navigation): void;
  /** Starts the current navigation over, without its blockers. */
  restart(redirects?: number): void;
  /** Drops the current navigation for a newer one. */
  abandon(): void;
  /** Drops the current navigation, and goes back to the page that is showing. */
  refuse(): void;
  setStatus(navigation: Navigation, status: 'loading' | 'blocked'): void;
}

export interface Surroundings {
  store: RoutingStore;
  page: Page;
  queue: TaskQueue;
  /** Called as a navigation ends without a newer one taking over, ahead of any dispatch. */
  onEnd(hasCheckedPage: boolean): void;
}
