import type { PreloadOptions } from '../../navigation/data/preload.js';
import { preloadMatch } from '../../navigation/engine/preloads.js';
import { resolvePreload } from '../../navigation/routes/resolveRequest.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { SliceSource } from '../useSlice.js';
import { findEntries } from '../views/viewIndex.js';

/** React's `lazy` has no public way to start loading. These fields are alike in 18 and 19. */
interface ReactLazy {
  _init?(payload: unknown): unknown;
  _payload?: unknown;
}

function startReactLazy(view: ReactLazy | undefined): void {
  try {
    view?._init?.(view._payload);
  } catch {
    // It throws its promise while it loads, and a failure again when it is rendered.
  }
}

/** Loads a page's code and data. The engine sees to the code of a `lazyView`. */
export async function preloadPage(
  { scope: { view, mountedViews }, store }: SliceSource,
  { path, omitted = [] }: UrlRequest,
  options: PreloadOptions,
): Promise<void> {
  try {
    const to = resolvePreload(view.table, { path, omitted }, view.select(store.getState()));
    for (const indexes of mountedViews) {
      for (const { View } of findEntries(indexes, to.name))
        startReactLazy(View as ReactLazy | undefined);
    }
    const engine = view.getEngine();
    if (engine) await preloadMatch(engine, to, options);
  } catch {
    // The user has asked for nothing yet. A click meets the same fault, and reports it.
  }
}
