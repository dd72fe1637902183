import { withRouterHost } from '../../navigation/engine/withRouterHost.js';
import type { HistoryAdapter, RouterHost } from '../../navigation/history/types.js';
import { fail } from '../../routes/RoutingError.js';
import type { Connection } from './connectRouter.js';
import { followRouter, type Follower } from './followRouter.js';
import { toDestination } from './locations.js';

/**
 * The history adapter for a data router. It never moves unasked: what starts in the router goes to
 * the engine as a request, and the write that comes back lets the router go on.
 */
export function createRouterAdapter(
  connection: Connection,
  createHref: (path: string) => string,
): HistoryAdapter<RouterHost> {
  const { router, gate } = connection;
  let connected: { host: RouterHost; follower: Follower } | undefined;
  return withRouterHost({
    createHref,
    connect(host) {
      connection.owner?.stop();
      const follower = followRouter(connection, host);
      connected = { host, follower };
      return () => {
        follower.stop();
        connected = undefined;
      };
    },
    current: () =>
      connected?.follower.edits.current() ?? {
        ...toDestination(router, gate.read().location),
        position: { index: NaN, id: '' },
      },
    isLoading: (location) => !!connected?.follower.isLoading(location),
    write: (write) => connected!.follower.write(write),
    restore: () => connected?.follower.schedule(),
    go: (delta) => connected?.follower.go(delta),
    goBackTo: (entry) => connected?.follower.goBackTo(entry),
    isMoving: () => !!connected?.follower.isMoving(),
    sync: () => connected?.follower.edits.sync(),
    findEdit: () => connected?.follower.edits.find(),
    getLength: () => connected?.follower.getLength() ?? 1,
    refuseMask(mask) {
      const fix = "Use the mask of React Router's own Link or navigate, or leave it out";
      return fail('INVALID_PARAM', 'no mask under a data router', mask, fix);
    },
  });
}
