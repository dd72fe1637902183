import type { AddressBar } from '../../navigation/history/types.js';
import type { Connection } from './connectRouter.js';
import { followRouter, type Follower } from './followRouter.js';
import { toAppEntry } from './locations.js';

/**
 * A data router as an address bar. Nothing ever arrives unasked: what starts in the router is put
 * on the road as a request, and writing it lets the router go on.
 */
export function createRouterBar(
  connection: Connection,
  createHref: (path: string) => string,
): AddressBar {
  const { router, screen } = connection;
  let follower: Follower | undefined;
  return {
    createHref,
    current: () =>
      follower?.session.page.entry ?? { ...toAppEntry(router, screen.read().location), index: NaN },
    attach(session, parts) {
      connection.owner?.stop();
      follower = followRouter(connection, session, parts);
      return follower.open();
    },
    write(action, _location, navigation, land) {
      follower!.write(action, navigation, land);
      return null;
    },
    restore: () => follower?.schedule(),
    go: (delta) => follower?.go(delta),
    listen: () => () => {
      follower?.stop();
      follower = undefined;
    },
  };
}
