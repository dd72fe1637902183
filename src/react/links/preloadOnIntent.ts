import type { SyntheticEvent } from 'react';
import { chain } from './chain.js';
import type { AnchorAttributes, Preload, Preloader } from './types.js';

const HOVER_MS = 50;
/** A browser may wait 300 ms for a second tap before it sends the click. */
const CLICK_MS = 500;

/** What shows that the user may be about to follow the link. */
type Sign = 'pointer' | 'focus' | 'touch';
type Handler = (event: SyntheticEvent) => unknown;

/** Keeps a preload fresh for as long as a sign lasts. Plain `preload` has no delay and no touch. */
export function preloadOnIntent(preload: Preload, isIntentMode: boolean): Preloader {
  /** The signs that last, each with the timer that is to start or end it. */
  const signs = new Map<Sign, ReturnType<typeof setTimeout> | void>();
  let controller: AbortController | undefined;

  const start = (): void => void preload({ signal: (controller ??= new AbortController()).signal });

  function hold(sign: Sign, delay?: number): void {
    clearTimeout(signs.get(sign)!);
    signs.set(sign, delay ? setTimeout(start, delay) : start());
  }

  function release(sign: Sign): void {
    clearTimeout(signs.get(sign)!);
    signs.delete(sign);
    if (signs.size) return;
    controller?.abort();
    controller = undefined;
  }

  const handlers: Partial<Record<keyof AnchorAttributes, Handler>> = {
    onMouseEnter: (event) => event.defaultPrevented || hold('pointer', isIntentMode ? HOVER_MS : 0),
    onMouseLeave: () => release('pointer'),
    onFocus: (event) => event.defaultPrevented || hold('focus'),
    onBlur: () => release('focus'),
    ...(isIntentMode && {
      onTouchStart: () => hold('touch'),
      onTouchEnd: () => signs.set('touch', setTimeout(release, CLICK_MS, 'touch')),
      onTouchCancel: () => release('touch'),
    }),
  };

  return {
    attach(attributes) {
      const own = attributes as Record<string, Handler | undefined>;
      for (const [name, ours] of Object.entries(handlers)) own[name] = chain(own[name], ours);
    },
    stop: () => signs.forEach((_, sign) => release(sign)),
  };
}
