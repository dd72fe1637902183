import type { Location } from 'history';

/** The router's own masks. The store doesn't hold them, and a return to a page must not lose one. */
export interface Masks {
  remember(location: Location): void;
  /** Gives a location that the router is about to go to the mask that the page had. */
  restore(location: Location, page: Location): void;
}

/** The second is its name in the first releases that had it. */
const MASK_KEYS = ['mask', 'unstable_mask'];

export function pickMask(location: Location): object | undefined {
  const found = Object.entries(location).filter(([key, mask]) => MASK_KEYS.includes(key) && mask);
  return found.length ? Object.fromEntries(found) : undefined;
}

export function rememberMasks(): Masks {
  const byKey = new Map<string, object>();
  return {
    remember(location) {
      const mask = pickMask(location);
      if (mask) byKey.set(location.key, mask);
    },
    // The `mask` option won't do, as version 8 adds the basename to it and version 7 doesn't.
    restore: (location, page) => void Object.assign(location, byKey.get(page.key)),
  };
}
