import type { Location } from 'history';
import type { createMemoryRouter } from 'react-router';
import type { Entry, HistoryWrite } from '../../navigation/history/types.js';
import type { HistoryAction } from '../../state/types.js';

/** Derived, because not every major version exports these types by name. */
export type DataRouter = ReturnType<typeof createMemoryRouter>;
export type RouterState = DataRouter['state'];

/** One move of the router, whoever started it. */
export interface Move {
  /** Without the basename. Its identity ties the move to the engine's navigation. */
  location: Location;
  action: HistoryAction;
  /** The entry of the store's page, if that is where it leads. */
  entry?: Entry;
  /** It only brings the router back to the store's page, so nobody is asked or told. */
  isReturn?: boolean;
  /** The engine is busy, and has yet to take it up. */
  isQueued?: boolean;
  /** Present once it has passed our blockers, guards and loaders. */
  write?: HistoryWrite;
  /** Present while the router's own navigation is held, with its form data and options. */
  resume?: (() => void) | undefined;
  /** The router has asked its blocker about it since it was sent. */
  isChecked?: boolean;
  /** It was sent as a step through the history, and the step led nowhere. */
  isLost?: boolean;
  /** A blocker of the router's own has stopped it. */
  isStopped?: boolean;
  /** It replaces an entry that was pushed for a page which never committed. */
  replacesUncommitted?: boolean;
  hasLanded?: boolean;
}

/** A move is wanted, then expected, then running. A newer one can overtake it at any point. */
export interface Moves {
  /** The one that the engine's navigation stands for. */
  wanted?: Move | undefined;
  /** The one that the router has been given and has yet to start. */
  expected?: Move | undefined;
  /** The one that the router is loading, or has landed on. */
  running: Move;
  /** An entry whose loader redirected as the router returned to it. */
  unreachable?: Entry | undefined;
}
