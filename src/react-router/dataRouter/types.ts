import type { Location, To } from 'history';
import type { createMemoryRouter } from 'react-router';
import type { Position } from '../../navigation/history/positions.js';
import type { Entry, RouterWrite } from '../../navigation/history/types.js';
import type { HistoryAction } from '../../state/types.js';

/** Derived, because not every major version exports these types by name. */
export type DataRouter = ReturnType<typeof createMemoryRouter>;
export type RouterState = DataRouter['state'];

export type Navigate = (to: To | number | null, options?: NavigateOptions) => Promise<void>;
export type NavigateOptions = Parameters<DataRouter['navigate']>[1];

/** One move of the router, whoever started it. */
export interface Move {
  /** Without the basename. Its identity ties the move to the engine's navigation. */
  location: Location;
  action: HistoryAction;
  /** The entry of the store's page, if that is where it leads. */
  entry?: Entry;
  /** Where a Back or Forward had landed when the router asked about it. */
  position?: Position;
  /** It only brings the router back to the store's page, so nobody is asked or told. */
  isReturn?: boolean;
  /** The engine is busy, and has yet to take it up. */
  isQueued?: boolean;
  /** Present once it has passed our blockers, guards and loaders. */
  write?: RouterWrite;
  /** Present while the router's own navigation is held, with its form data and options. */
  resume?: (() => void) | undefined;
  /** It has form data for an action. */
  isPost?: boolean;
  /** The options that say how the new page appears. They follow a redirect. */
  display?: NavigateOptions;
  /** The router has asked its blocker about it since it was sent. */
  isChecked?: boolean;
  /** It was sent as a step through the history, and the step led nowhere. */
  isLost?: boolean;
  /** A blocker of the router's own has stopped it. */
  isStopped?: boolean;
  /** It replaces an entry that was pushed for a page which never committed. */
  replacesUncommitted?: boolean;
  /** The router is at rest there, and the browser has taken its write. */
  hasLanded?: boolean;
}

/** A move is wanted, then expected, then running. A newer one can overtake it at any point. */
export interface Moves {
  /** The one that the router began with. */
  first: Move;
  /** The one that the engine's navigation stands for. */
  wanted?: Move | undefined;
  /** The one that the router has been given and has yet to start. */
  expected?: Move | undefined;
  /** The one that the router is loading, or has landed on. */
  running: Move;
  /** An entry whose loader redirected as the router returned to it. */
  unreachable?: Entry | undefined;
  /** What another script has made of the address bar, until the router has been sent there or back. */
  edit?: Entry | undefined;
}

/** A write of the router's that the browser hasn't taken. With no `error`, it is tried again. */
export interface Unwritten {
  key: string;
  error?: unknown;
}

/** The router's calls of `pushState` and `replaceState`. */
export interface RouterWrites {
  /** Turn it on only while the router may write, as it patches the window's history. */
  setIntercepting(isOn: boolean): void;
  findUnwritten(): Unwritten | undefined;
  /** Gives up on the write that the browser hasn't taken. */
  drop(): void;
}

/** Where in its history the router stands. It keeps that to itself. */
export interface RouterPosition {
  current(): Position;
  /** The browser is on its way to another entry, and a write now would land in the wrong one. */
  isMoving: boolean;
  /** `hasMissed`: the last step towards it led nowhere, or somewhere else. */
  isAt(position: Position, hasMissed: boolean): boolean;
  /** Takes a step towards it. Returns `false` if there is no way. */
  moveTo(position: Position): boolean;
  go(delta: number): void;
  /** The router is about to move the browser by itself: to `position`, or else back to its own. */
  steerNextMove(position?: Position): void;
  /** Call it as each navigation starts, and again as it lands. */
  track(state: RouterState, isPop: boolean): void;
  /** How many entries there are, as far as is known. */
  getLength(): number;
  /** What the router would read from the address bar, if it has one. */
  readAddress(): Location | undefined;
  /** A router that keeps its history in memory has none. */
  writes?: RouterWrites;
  stop(): void;
}

export interface PositionEvents {
  /** A move that was expected has ended. */
  onStill(): void;
  /** The router or another script has pushed or replaced an entry. */
  onWritten(action: HistoryAction): void;
  /** A write that had to wait was tried again. */
  onRetried(): void;
}
