import { isSameLocation } from '../../navigation/history/basename.js';
import type { RouterHost } from '../../navigation/history/types.js';
import type { RenderGate } from './createRenderGate.js';
import type { Placeholder } from './placeholders.js';
import type { Moves } from './types.js';

/** Lets the router render the store's page, once it is there, and nothing else. */
export function updateRenderGate(
  gate: RenderGate,
  host: RouterHost,
  { first, running }: Moves,
): void {
  const entry = host.getEntry();
  const { status, notFoundAt } = host.getPage();
  const { initialized, matches } = gate.read();
  // The router may have picked another route than the registry has, whose guards were never asked.
  const skipsGuard = (): boolean => host.skipsGuard(matches.map(({ route }) => route.id));
  const findPlaceholder = (): Placeholder | undefined => {
    if (skipsGuard()) return { type: 'refused' };
    return notFoundAt === undefined ? undefined : { type: 'notFound', routeId: notFoundAt };
  };

  if (status === 'waiting' && !initialized && first.write && !skipsGuard()) {
    // The guards have passed, so the layouts above the router's own fallback may render.
    gate.show();
  } else if (status !== 'shown') {
    gate.setPlaceholder({ type: status });
  } else if (
    running.hasLanded &&
    running.entry === entry &&
    isSameLocation(running.location, entry.location)
  ) {
    gate.show(findPlaceholder());
  }
}
