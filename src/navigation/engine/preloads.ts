import type { RouteMatch } from '../../state/types.js';
import { findShown } from '../data/loadPage.js';
import { preloadPage, type PreloadOptions } from '../data/preload.js';
import type { EngineContext } from './context.js';
import { createBackgroundRun } from './hookRuns.js';
import { loadCode } from './loadCode.js';

/** How long the results of `routing.preload` are fresh, since nothing tells when interest ends. */
const HOLD_MS = 30_000;

/** Loads a page ahead of a navigation. Nothing navigates, and a hook that tries to is called off. */
export async function preloadMatch(
  context: EngineContext,
  to: RouteMatch,
  { signal, isKept }: PreloadOptions = {},
): Promise<void> {
  const { page, pageData, state } = context;
  const { holds, freshness } = pageData;
  const hold = {
    controller: new AbortController(),
    expiresAt: signal ? Infinity : Date.now() + HOLD_MS,
  };
  const release = (): void => hold.controller.abort();
  holds.add(hold);
  hold.controller.signal.addEventListener('abort', () => holds.delete(hold));
  signal?.addEventListener('abort', () => {
    // After a click, the pointer may leave the link while the navigation still needs the results.
    const isClicked = state.current()?.to.path === to.path && state.phase() !== 'blocked';
    if (isClicked) state.onEnd(release);
    else release();
  });

  await preloadPage(pageData, {
    hold,
    isKept,
    loadCode: () => loadCode(context, to),
    isShown: (node) =>
      findShown(node, to, page.get()) !== undefined &&
      !freshness.isOutdated(node.name, pageData.age.stamp),
    createRun(controller) {
      const abort = (): void => controller.abort();
      return createBackgroundRun(context, to, controller, abort, (_request, hasAnswered) => {
        // What a hook has left running belongs to the page, once the user is on it.
        if (hasAnswered && page.get()?.path === to.path) return 'pass';
        abort();
        return 'drop';
      });
    },
  });
  if (isKept) release();
}
