import type { RouterState } from './types.js';

/** React Router exports no version number, but a navigation has had a `json` key since 6.14. */
export function warnOfOldRouter({ navigation }: RouterState): void {
  if ('json' in navigation) return;
  console.warn(
    'dataRouterHistory needs React Router 6.14 or later. With this older one, a navigation can ' +
      'hang or get ahead of its guards. Upgrade react-router-dom, or use StoreRouter.',
  );
}
