import type { History, Location } from 'history';
import type { Rewrite } from '../../routes/rewrite.js';
import type { HistoryAction } from '../../state/types.js';
import type { Position } from './positions.js';

/** A location as the app sees it: normalized, and without the basename. */
export interface Destination {
  location: Location;
  /** The URL lies outside the basename, so no route can match it. */
  isOutside?: boolean;
}

/** One entry of the history. */
export interface Entry extends Destination {
  /** Only the adapter reads it. */
  position: Position;
  /** The key that the history gave it, if it was written after its location had got one. */
  key?: string;
}

/** A navigation that has passed its hooks. The adapter commits it or refuses it. */
export interface HistoryWrite {
  action: 'PUSH' | 'REPLACE';
  location: Location;
  commit(entry: Entry, action?: HistoryAction): void;
  refuse(): void;
}

/** A write that may take time, or be called off. */
export interface RouterWrite extends HistoryWrite {
  /** The location that was first asked for, ahead of any redirect. */
  origin: Location;
  keepsScroll: boolean;
  /** False once the navigation was dropped or redirected. Its other calls then do nothing. */
  isCurrent(): boolean;
  /** Sets `pending`, for a write that takes time. */
  wait(status: 'loading' | 'blocked'): void;
  cancel(): void;
}

/** All that the engine asks of a history. Only `go` leads to `onMove`. */
export interface HistoryAdapter<Host extends HistoryHost = HistoryHost> {
  /** Returns a function that stops listening and drops the writes that still wait. */
  connect(host: Host): () => void;
  /** Where the address bar is, or will be once it has caught up. */
  current(): Entry;
  write(write: HistoryWrite): void;
  /** Returns to the entry's position and puts its location there. If that is gone, it pushes. */
  restore(entry: Entry): void;
  go(delta: number): void;
  createHref(path: string): string;
  getLength(): number;
  /** Whether a `go` has yet to land. */
  isMoving(): boolean;
  /** Reports a change that the engine has yet to hear of. An edit waits until it is idle. */
  sync(): void;
  /** What another script has made of the current entry, while that waits to be reported. */
  findEdit(): Destination | undefined;
  /** Whether the history is still loading this location, so that a commit must wait for `write`. */
  isLoading?(location: Location): boolean;
  /** Throws, if the history can't show a mask. It is asked before the navigation begins. */
  refuseMask?(mask: string): never;
  /** Starts a Back to an earlier entry, if the history has to run that itself. Else `restore` does. */
  goBackTo?(entry: Entry): void;
}

/** All that the adapter of a plain history knows of the engine. */
export interface HistoryHost {
  /** The address bar has moved by itself: Back, Forward, or a direct call to the history. */
  onMove(entry: Entry, action: HistoryAction): void;
  /** Another script has changed the URL with `pushState` or `replaceState`. */
  onEdit(entry: Entry, action: HistoryAction): void;
  /** The history has done all that it was asked to. */
  onStill(): void;
  /** Whether a navigation is under way. */
  isNavigating(): boolean;
}

/** What an adapter needs besides, if its history asks before it moves, as a router does. */
export interface RouterHost extends HistoryHost {
  /** The history wants to move. If it may, the adapter gets a `write` with the same location. */
  onRequest(destination: Destination, action: HistoryAction, isPost?: boolean): void;
  /** As `onRequest`, for a redirect that the history met on its way to `from`. */
  onRedirect(destination: Destination, action: HistoryAction, from: Location): void;
  /** Call it as the write arrives. */
  toRouterWrite(write: HistoryWrite): RouterWrite;
  /** The history has called the pending navigation off. */
  onCancel(): void;
  /** The history can't return to the page that is showing. */
  onUnreachable(): void;
  /** The entry of the page that is showing. It doesn't read the store, so a reducer may ask. */
  getEntry(): Entry;
  getPage(): {
    status: 'waiting' | 'refused' | 'shown';
    /** The name of the node whose loader threw a 404. */
    notFoundAt: string | undefined;
  };
  getPending(): { location: Location; isBlocked: boolean } | undefined;
  /** Whether rendering these routes for the page would bypass a guard that was never asked. */
  skipsGuard(routeNames: string[]): boolean;
  /** Runs the task between navigations. */
  schedule(task: () => void, position: 'first' | 'last'): void;
  /** Listens for changes of the slice. */
  subscribe(listener: () => void): () => void;
}

export interface AddressOptions {
  basename?: string | undefined;
  rewrite?: Rewrite | undefined;
}

/** A history that isn't a plain history 5 object brings its own adapter under this key. */
export const ADAPTER: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/adapter');

export type HistoryWithAdapter = History & { [ADAPTER]?(options: AddressOptions): HistoryAdapter };
