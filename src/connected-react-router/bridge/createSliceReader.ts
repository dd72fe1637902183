import type { Location } from 'history';
import type { RoutingState } from '../../state/types.js';
import { toEngineSlice, type AppSlice } from './slices.js';

/** Gives the engine its view of the app's slice. It compares by identity, so views are kept. */
export interface SliceReader {
  select(root: unknown): RoutingState;
  /** Makes `view` the view of `slice`, and its location that of the slices that follow from it. */
  pair(slice: AppSlice, view: RoutingState): void;
  /** For as long as the store holds `slice`, the engine reads `view`. */
  assume(slice: AppSlice, view: RoutingState): void;
  endAssumption(): void;
}

export const findSlice = (root: unknown): AppSlice | undefined =>
  (root as { router?: AppSlice } | undefined)?.router;

export function createSliceReader(): SliceReader {
  const views = new WeakMap<AppSlice, RoutingState>();
  const checked = new WeakMap<object, Location>();
  const unchecked = new WeakMap<object, Location>();
  let assumed: { slice: AppSlice; view: RoutingState } | undefined;

  function convert(slice: AppSlice): RoutingState {
    const known = (slice.isUnchecked ? unchecked : checked).get(slice.location);
    const view = toEngineSlice(slice, known);
    pair(slice, view);
    return view;
  }

  function pair(slice: AppSlice, view: RoutingState): void {
    views.set(slice, view);
    (view.location.key ? checked : unchecked).set(slice.location, view.location);
  }

  return {
    select(root) {
      const slice = findSlice(root);
      // The engine tells a slice that is missing from one that was cleared.
      if (!slice?.location) return undefined as never;
      return slice === assumed?.slice ? assumed.view : (views.get(slice) ?? convert(slice));
    },
    assume: (slice, view) => (assumed = { slice, view }),
    endAssumption: () => (assumed = undefined),
    pair,
  };
}
