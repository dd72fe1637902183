import { ActionCreators } from '@redux-devtools/instrument';
import { useSyncExternalStore } from 'react';
import { locationChanged } from 'redux-named-routes';
import { store } from '../store';

const { liftedStore } = store;

export function jumpTo(index: number) {
  liftedStore.dispatch(ActionCreators.jumpToState(index));
}

/** The DevTools log, from the first page on. */
export function useTimeline() {
  const log = useSyncExternalStore(liftedStore.subscribe, liftedStore.getState);
  const all = log.stagedActionIds.map((id, index) => ({
    index,
    action: log.actionsById[id].action,
    routing: log.computedStates[index].state.routing,
  }));
  const first = all.findIndex(({ action }) => locationChanged.match(action));
  const current = log.currentStateIndex;
  return { steps: all.slice(first), current: all[current], isInPast: current < all.length - 1 };
}

export type Step = ReturnType<typeof useTimeline>['current'];
