import { createPath, type Action, type History, type Location, type To } from 'history';
import {
  createBasename,
  isSameLocation,
  toReferenceText,
} from '../../navigation/history/basename.js';
import { ADAPTER, type HistoryWithAdapter } from '../../navigation/history/types.js';
import { resolvePath } from '../../routes/resolvePath.js';
import { fail, RoutingError } from '../../routes/RoutingError.js';
import { connectRouter } from './connectRouter.js';
import { createRouterAdapter } from './createRouterAdapter.js';
import { toDestination } from './locations.js';
import type { DataRouter } from './types.js';

/**
 * A data router as a history, for `createRouting({ routes, history })`. Call it before the router
 * is rendered. Its paths leave out the router's basename.
 */
export function dataRouterHistory(router: DataRouter): History {
  const connection = connectRouter(router);
  const basename = createBasename(router.basename);
  let seen: Location | undefined;

  /** One object for each entry, because callers compare by identity. */
  function getLocation(): Location {
    const { location } = toDestination(router, router.state.location);
    if (seen?.key !== location.key || !isSameLocation(seen, location)) seen = location;
    return seen;
  }

  function toPath(to: To): string {
    return resolvePath(toReferenceText(to), createPath(getLocation()));
  }

  function createHref(to: To): string {
    // The router takes a string too, which its types leave out.
    return router.createHref(basename.add(toPath(to)) as never);
  }

  const history: HistoryWithAdapter = {
    get action() {
      return router.state.historyAction as string as Action;
    },
    get location() {
      return getLocation();
    },
    createHref,
    push: (to, state) => void router.navigate(toPath(to), { state }),
    replace: (to, state) => void router.navigate(toPath(to), { state, replace: true }),
    go: (delta) => void router.navigate(delta),
    back: () => history.go(-1),
    forward: () => history.go(1),
    listen(listener) {
      let last = getLocation();
      return router.subscribe(() => {
        if (last !== getLocation()) {
          listener({ action: history.action, location: (last = getLocation()) });
        }
      });
    },
    block: (blocker) =>
      connection.sharedBlocker.block((location, action, retry) =>
        blocker({
          action: action as Action,
          location: toDestination(router, location).location,
          retry,
        }),
      ),
    [ADAPTER]({ basename: given, rewrite }) {
      if (rewrite) {
        const message =
          "A data router matches the address bar's path itself, so it can't be used with rewrite. " +
          'Remove the option, or use StoreRouter or RouteViews.';
        throw new RoutingError('INVALID_PARAM', message);
      }
      if (given !== undefined && createBasename(given).add('/_') !== basename.add('/_')) {
        const expected = `the router's basename, "${router.basename}"`;
        fail('INVALID_PARAM', expected, given, 'Give the basename to the router alone');
      }
      return createRouterAdapter(connection, createHref);
    },
  };
  return history;
}
