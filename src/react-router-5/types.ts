// history 4's shapes. Its own types can't be imported, because `history` here is version 5.
import type { HistoryAction } from '../state/types.js';

export interface Location4<State = unknown> {
  /** Decoded, and without the basename. */
  pathname: string;
  search: string;
  hash: string;
  /** `undefined` when the entry has none. */
  state: State;
  /** Absent on the entry that the browser opened. */
  key?: string | undefined;
}

export interface PartialLocation4<State = unknown> {
  pathname?: string | undefined;
  search?: string | undefined;
  hash?: string | undefined;
  state?: State | undefined;
  key?: string | undefined;
}

export type To4<State = unknown> = string | PartialLocation4<State>;

export type Listener4<State = unknown> = (
  location: Location4<State>,
  action: HistoryAction,
) => void;

/** A message is put to the user, `false` refuses the move, and anything else lets it pass. */
export type Prompt4<State = unknown> =
  boolean | string | ((location: Location4<State>, action: HistoryAction) => unknown);

export interface History4<State = unknown> {
  readonly length: number;
  readonly action: HistoryAction;
  readonly location: Location4<State>;
  push(to: To4<State>, state?: State): void;
  replace(to: To4<State>, state?: State): void;
  go(delta: number): void;
  goBack(): void;
  goForward(): void;
  /** Sets the one prompt that this history has. Returns a function that removes it. */
  block(prompt?: Prompt4<State>): () => void;
  listen(listener: Listener4<State>): () => void;
  createHref(to: PartialLocation4<State>): string;
}

/** Puts a prompt's message to the user, and calls back, now or later, with whether to leave. */
export type GetUserConfirmation = (
  message: string,
  callback: (shouldLeave: boolean) => void,
) => void;

export interface History4Options {
  /** Defaults to `window.confirm`. */
  getUserConfirmation?: GetUserConfirmation | undefined;
}
