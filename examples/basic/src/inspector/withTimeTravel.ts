import { ActionCreators, instrument, type LiftedStore } from '@redux-devtools/instrument';
import type { Action, StoreEnhancer } from '@reduxjs/toolkit';
import type { RoutingState } from 'redux-named-routes';

type State = { routing: RoutingState };
type Log = LiftedStore<State, Action, null>;

function dropLaterSteps(log: Log) {
  const state = log.getState();
  const length = state.currentStateIndex + 1;
  if (length === state.stagedActionIds.length) return;
  const stagedActionIds = state.stagedActionIds.slice(0, length);
  const computedStates = state.computedStates.slice(0, length);
  log.dispatch(ActionCreators.importState({ ...state, stagedActionIds, computedStates }, true));
}

/** The engine of Redux DevTools. An action in the past starts a new future, as after an undo. */
export const withTimeTravel: StoreEnhancer<{ liftedStore: Log }> =
  (createStore) => (reducer, state) => {
    const store = instrument<State, Action, null, Action>()(createStore)(reducer, state);
    return {
      ...store,
      dispatch(action) {
        dropLaterSteps(store.liftedStore);
        return store.dispatch(action);
      },
    };
  };
