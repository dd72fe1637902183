import type { Services } from '../services.js';
import type { CurrentPage } from '../store/currentPage.js';
import type { RoutingStore } from '../types.js';
import type { AfterMoves } from './afterMoves.js';
import type { NavigationState } from './navigationState.js';
import type { Queue } from '../queue.js';
import type { Origins } from './origins.js';
import type { Outcome } from './types.js';

/** What the engine's modules share, from `start` to stop. */
export interface EngineContext extends Services {
  store: RoutingStore;
  page: CurrentPage;
  state: NavigationState;
  queue: Queue;
  origins: Origins;
  afterMoves: AfterMoves;
  /** Ends the current navigation. Call it from a task of the queue. */
  end(outcome: Outcome): void;
}
