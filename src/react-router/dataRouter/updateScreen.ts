import { isSameLocation } from '../../navigation/history/basename.js';
import type { Page } from '../../navigation/page.js';
import type { Parts } from '../../navigation/parts.js';
import { isWithin } from '../../routes/routeInfo.js';
import type { Screen } from './createScreen.js';
import type { RouterState, Trip } from './types.js';

/** The router has picked another route than the registry has, whose guards were never asked. */
function skipsGuard(
  { table, hooks }: Parts,
  { matches }: RouterState,
  name: string | null,
): boolean {
  const picked = matches.filter(({ route }) => table.find(route.id)?.pattern).at(-1);
  const covering = picked ? hooks.covering(picked.route.id) : [];
  return covering.some((node) => node.hooks.guard && !isWithin(name, node.name));
}

/** Lets the router render the store's page, once it is there, and nothing else. */
export function updateScreen(screen: Screen, page: Page, parts: Parts, running: Trip): void {
  const shown = page.get();
  if (!shown) return screen.setCover('waiting');
  if (page.isRefused) return screen.setCover('refused');

  const { entry } = page;
  const isThere = running.entry === entry && isSameLocation(running.location, entry.location);
  if (!isThere || !running.hasLanded) return;
  // With `avoidRouterUpdate` the store's name isn't that of the entry.
  const { name } = parts.table.match(entry.location, entry.isOutside);
  screen.show(skipsGuard(parts, screen.read(), name) ? 'refused' : undefined);
}
