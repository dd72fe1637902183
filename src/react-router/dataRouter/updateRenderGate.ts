import { isSameLocation } from '../../navigation/history/basename.js';
import type { HistoryHost } from '../../navigation/history/types.js';
import type { RenderGate } from './createRenderGate.js';
import type { Move } from './types.js';

/** Lets the router render the store's page, once it is there, and nothing else. */
export function updateRenderGate(gate: RenderGate, host: HistoryHost, running: Move): void {
  const entry = host.getEntry();
  const { status, notFoundAt } = host.getPage();
  if (status === 'waiting') return gate.setPlaceholder({ type: 'waiting' });
  if (status === 'refused') return gate.setPlaceholder({ type: 'notFound', routeId: '' });

  const isThere = running.entry === entry && isSameLocation(running.location, entry.location);
  if (!isThere || !running.hasLanded) return;
  // The router may have picked another route than the registry has, whose guards were never asked.
  const skipsGuard = host.skipsGuard(gate.read().matches.map(({ route }) => route.id));
  const routeId = skipsGuard ? '' : notFoundAt;
  gate.show(routeId === undefined ? undefined : { type: 'notFound', routeId });
}
