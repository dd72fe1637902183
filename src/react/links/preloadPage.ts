import { resolvePreload } from '../../navigation/routes/resolveRequest.js';
import type { RouteMatch } from '../../state/types.js';
import type { Scope } from '../context.js';
import { findEntries } from '../views/findEntries.js';

/** React's `lazy` has no public way to start loading. These fields are alike in 18 and 19. */
interface LazyView {
  _init?(payload: unknown): unknown;
  _payload?: unknown;
}

function loadCode(view: LazyView | undefined): void {
  try {
    view?._init?.(view._payload);
  } catch {
    // It throws its promise while it loads, and a failure again when it is rendered.
  }
}

/** Loads the code of a page's views and its data. */
export async function preloadPage(scope: Scope, path: string, from: RouteMatch): Promise<void> {
  try {
    const { name } = resolvePreload(scope.view.table, { path }, from);
    for (const entries of scope.mountedViews) {
      for (const { View } of findEntries(entries, name)) loadCode(View as LazyView | undefined);
    }
    await scope.routing.preload(path);
  } catch {
    // The user has asked for nothing yet. A click meets the same fault, and reports it.
  }
}
