import type { VisitedEntries } from '../history/visitedEntries.js';
import type { Redirects } from '../httpStatus.js';
import type { Queue } from '../queue.js';
import type { Services } from '../services.js';
import type { StoreContext } from '../store/writeSlice.js';
import type { RoutingStore } from '../types.js';
import type { AfterMoves } from './afterMoves.js';
import type { LoopLimit } from './loopLimit.js';
import type { NavigationState } from './navigationState.js';
import type { Origins } from './origins.js';
import type { Outcome, PageChecks } from './types.js';

/** The parts of the engine that depend on none of its behaviour. */
export interface EngineBase extends Services, StoreContext {
  store: RoutingStore;
  state: NavigationState;
  queue: Queue;
  origins: Origins;
  loopLimit: LoopLimit;
  redirects: Redirects;
  afterMoves: AfterMoves;
  visited: VisitedEntries;
  /** Tells the routing that the store's location has changed. */
  announce(): void;
}

/** What the engine's modules share, from `start` to stop. */
export interface EngineContext extends EngineBase {
  checks: PageChecks;
  /** Ends the current navigation. Call it from a task of the queue. */
  end(outcome: Outcome): void;
}
