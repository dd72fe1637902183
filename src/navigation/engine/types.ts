import type { Location } from 'history';
import type { PageOptions } from '../../state/requestTypes.js';
import type { HistoryAction, RouteMatch } from '../../state/types.js';
import type { Entry } from '../history/types.js';
import type { Loaded } from '../hooks/types.js';

/** Why the location that is showing has to pass its guards and loaders again. */
export type CheckReason = 'reload' | 'routesChanged' | 'guardAdded' | 'cleared' | 'start';

export interface Check {
  readonly reason: CheckReason;
  readonly depth: number;
}

/** Why a navigation began. A cause has an `entry` if the history is at the destination already. */
export type Cause = Source &
  Readonly<PageOptions> & {
    /** The history has moved out of the basename. That URL is another app's, and meets no hook. */
    readonly isForeign?: boolean | undefined;
    /** A form is posted to this very route, so its `base` or `redirectTo` doesn't apply. */
    readonly isPost?: boolean | undefined;
  };

type Source =
  | {
      /** The app dispatched `pushPath`, `replacePath` or `updateQuery`. */
      readonly type: 'request';
      readonly action: 'PUSH' | 'REPLACE';
      /** `'storeOnly'` stands for `avoidRouterUpdate`. */
      readonly kind: 'path' | 'query' | 'storeOnly';
    }
  | {
      /** A history that asks before it moves, as a data router does, wants to move. */
      readonly type: 'historyRequest';
      readonly action: HistoryAction;
    }
  | {
      /**
       * The history has moved by itself, another script has edited the page's query or hash, or
       * the page is checked again.
       */
      readonly type: 'move' | 'edit' | CheckReason;
      readonly action: HistoryAction;
      readonly entry: Entry;
    };

/** One attempt to reach a page. A redirect or a restart makes a new record with the same `id`. */
export interface Navigation {
  readonly id: number;
  readonly cause: Cause;
  readonly to: RouteMatch;
  /** The destination that was first asked for, if a redirect has changed it. */
  readonly redirectedFrom: RouteMatch | null;
  /** How many redirects and navigations in a row led here. A chain without end is a loop. */
  readonly depth: number;
  readonly restarts: number;
}

export type ActivePhaseName = 'blocked' | 'guarding' | 'loading' | 'committing';

export type Phase =
  | { readonly name: 'idle' | 'stopped'; readonly navigation?: undefined }
  | {
      readonly name: ActivePhaseName;
      readonly navigation: Navigation;
      /** What has changed since this attempt began, so that its hooks' answers may be stale. */
      readonly outdatedBy: Check | null;
    };

export interface Committed {
  readonly type: 'committed';
  readonly entry: Entry;
  readonly to: RouteMatch;
  /** The location of `to`, with the key of its entry. */
  readonly location: Location;
  readonly action: HistoryAction;
  readonly loaded: Loaded;
}

/** How a navigation ends, unless a newer one supersedes it and so decides about the page. */
export type Outcome =
  | Committed
  | {
      readonly type: 'refused' | 'cancelled';
      readonly error?: unknown;
      /** The browser is about to load another document. */
      readonly isLeaving?: boolean;
    };

/**
 * Sends the location that is showing through the pipeline again. A check waits for a navigation
 * that is under way: if that one commits, there is nothing left to check.
 */
export interface PageChecks {
  /** Sets what begins a check's navigation when its turn has come. */
  onDue(begin: (navigation: Navigation) => void): void;
  schedule(check: Check): void;
  /** Routes or hooks have changed for the pages that `isAffected` picks, showing or coming. */
  onChanged(reason: CheckReason, isAffected: (match: RouteMatch) => boolean): void;
  /** The data of these nodes is out of date. With `isWholePage`, the guards are asked in any case. */
  onReload(names: string[], isWholePage?: boolean): void;
  /** Whether a check has come due since the last call, and is still waiting. */
  takeWaiting(): boolean;
  createNavigation(reason: CheckReason, depth: number): Navigation;
  onCleared(): void;
  /** A navigation has ended and the page stays, so a check that waited can run. */
  resume(): void;
  clear(): void;
  clearOptional(): void;
}
