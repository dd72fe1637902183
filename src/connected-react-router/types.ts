import type { Location4, PartialLocation4 } from '../react-router-5/types.js';
import type { CALL_HISTORY_METHOD, LOCATION_CHANGE } from '../state/actions.js';
import type { HistoryAction, RoutingState } from '../state/types.js';

export type RouterActionType = HistoryAction;

export interface RouterLocation<S> extends Location4<S> {
  /** The search string's values, as they are spelt in the URL. */
  query: Record<string, string>;
}

/** The keys that the slice gains. They are optional, so that an app's own fixtures still compile. */
type AddedKeys = Partial<Omit<RoutingState, 'location' | 'action'>>;

export interface RouterState<S = unknown> extends AddedKeys {
  location: RouterLocation<S>;
  action: RouterActionType;
}

export interface RouterRootState<S = unknown> {
  router: RouterState<S>;
}

export interface LocationChangePayload<S = unknown> extends RouterState<S> {
  isFirstRendering: boolean;
}

export interface LocationChangeAction<S = unknown> {
  type: typeof LOCATION_CHANGE;
  payload: LocationChangePayload<S>;
}

export interface LocationActionPayload<A = unknown[]> {
  method: string;
  args?: A;
}

export interface CallHistoryMethodAction<A = unknown[]> {
  type: typeof CALL_HISTORY_METHOD;
  payload: LocationActionPayload<A>;
}

export type RouterAction<S = unknown> = LocationChangeAction<S> | CallHistoryMethodAction;

export interface Push {
  <S = unknown>(path: string, state?: S): CallHistoryMethodAction<[string, S?]>;
  <S = unknown>(location: PartialLocation4<S>): CallHistoryMethodAction<[PartialLocation4<S>]>;
}

export type Replace = Push;
export type Go = (delta: number) => CallHistoryMethodAction<[number]>;
export type GoBack = () => CallHistoryMethodAction<[]>;
export type GoForward = GoBack;

export type StateCompareFunction = (inStore: never, inHistory: never) => boolean | undefined;
