import type { Ref } from 'react';
import type { Preload, Preloader } from './types.js';

const MAX_AT_ONCE = 4;

type AnchorRef = Ref<HTMLAnchorElement> | undefined;
type Connected = { connection?: { saveData?: boolean } };

/** A ref that tells both us and the app of the anchor. */
function shareRef(theirs: AnchorRef, ours: (anchor: Element | null) => void): AnchorRef {
  let cleanUp: unknown;
  return (anchor) => {
    ours(anchor);
    if (typeof theirs !== 'function') return void (theirs && (theirs.current = anchor));
    // React 19 calls the function that a ref returns, in place of the ref with `null`.
    cleanUp = !anchor && typeof cleanUp === 'function' ? cleanUp() : theirs(anchor);
  };
}

/** Preloads once, when the link is seen and fewer than four of `running` are under way. */
export function preloadWhenSeen(preload: Preload, running: Set<Promise<unknown>>): Preloader {
  let observer: IntersectionObserver | undefined;
  let isSeen = false;
  let run: Promise<unknown> | undefined;
  let refs: [theirs: AnchorRef, shared: AnchorRef] | undefined;

  async function onChange(entries: IntersectionObserverEntry[]): Promise<void> {
    isSeen = entries.at(-1)!.isIntersecting;
    while (running.size >= MAX_AT_ONCE) await Promise.race(running);
    // A link that was scrolled past while it waited has lost its turn.
    if (!isSeen) return;
    running.add((run = preload({ isKept: true }).then(() => running.delete(run!))));
    watch(null);
  }

  function watch(anchor: Element | null): void {
    isSeen = false;
    observer?.disconnect();
    const savesData = (navigator as Connected).connection?.saveData;
    if (anchor && !run && !savesData && globalThis.IntersectionObserver)
      (observer ??= new IntersectionObserver(onChange)).observe(anchor);
  }

  return {
    attach(attributes) {
      // React calls a ref again whenever it is another function.
      if (!refs || refs[0] !== attributes.ref)
        refs = [attributes.ref, shareRef(attributes.ref, watch)];
      attributes.ref = refs[1];
    },
  };
}
