import { resolvePreload } from '../../navigation/routes/resolveRequest.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { RouteMatch } from '../../state/types.js';
import type { Scope } from '../context.js';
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

/** Loads a page's code and data. `routing.preload` sees to the code of a `lazyView`. */
export async function preloadPage(
  scope: Scope,
  request: UrlRequest,
  from: RouteMatch,
): Promise<void> {
  try {
    const { name } = resolvePreload(scope.view.table, request, from);
    for (const indexes of scope.mountedViews) {
      for (const { View } of findEntries(indexes, name))
        startReactLazy(View as ReactLazy | undefined);
    }
    // `null` keeps a retained key from coming back.
    const query = Object.fromEntries((request.omitted ?? []).map((key) => [key, null]));
    await scope.routing.preload(request.path, undefined, { query });
  } catch {
    // The user has asked for nothing yet. A click meets the same fault, and reports it.
  }
}
