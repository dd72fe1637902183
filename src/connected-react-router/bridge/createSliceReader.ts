import type { Location } from 'history';
import type { RoutingState } from '../../state/types.js';
import { toEngineLocation } from './locations.js';
import { toEngineSlice, type AppSlice } from './slices.js';

/** Gives the engine its view of the app's slice. It compares by identity, so views are kept. */
export interface SliceReader {
  select(root: unknown): RoutingState;
  /** For as long as the store holds `slice`, the engine reads `view`. */
  assume(slice: AppSlice, view: RoutingState): void;
  /** Ends the assumption. With `isLasting`, that slice keeps its view for good. */
  settle(isLasting: boolean): void;
}

export const findSlice = (root: unknown): AppSlice | undefined =>
  (root as { router?: AppSlice } | undefined)?.router;

export function createSliceReader(): SliceReader {
  const views = new WeakMap<AppSlice, RoutingState>();
  const locations = new WeakMap<object, Location>();
  let assumed: { slice: AppSlice; view: RoutingState } | undefined;

  function convert(slice: AppSlice): RoutingState {
    const location = locations.get(slice.location) ?? toEngineLocation(slice.location);
    const view = toEngineSlice(slice, location);
    locations.set(slice.location, location);
    views.set(slice, view);
    return view;
  }

  return {
    select(root) {
      const slice = findSlice(root);
      // The engine tells a slice that is missing from one that was cleared.
      if (!slice?.location) return undefined as never;
      return slice === assumed?.slice ? assumed.view : (views.get(slice) ?? convert(slice));
    },
    assume: (slice, view) => (assumed = { slice, view }),
    settle(isLasting) {
      if (assumed && isLasting) {
        const { slice, view } = assumed;
        views.set(slice, view);
        if (view.location.key) locations.set(slice.location, view.location);
      }
      assumed = undefined;
    },
  };
}
