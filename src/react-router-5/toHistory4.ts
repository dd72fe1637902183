import type { Routing } from '../navigation/types.js';
import { getView } from '../navigation/view.js';
import { isExternal } from '../routes/resolvePath.js';
import { fail } from '../routes/RoutingError.js';
import { confirmInWindow, createBlock } from './createBlock.js';
import { createListeners } from './createListeners.js';
import { createRedirectFilter } from './createRedirectFilter.js';
import { warnOfExtraKeys } from './devModeChecks/warnOfExtraKeys.js';
import { resolveTo } from './resolveTo.js';
import { createLocationCache } from './toLocation4.js';
import type { History4, History4Options, Location4, To4 } from './types.js';

/** A history 4 object that reads from the store and dispatches to it. Safe to make before `start`. */
export function toHistory4<State = unknown>(
  routing: Routing,
  { getUserConfirmation = confirmInWindow }: History4Options = {},
): History4<State> {
  const view = getView(routing);
  const convert = createLocationCache();
  const getLocation = (): Location4 => convert(routing.history.location);
  const { listen, repeat } = createListeners(routing, getLocation);
  const filterRedirects = createRedirectFilter(routing);

  function move(method: 'push' | 'replace', to: To4, state: unknown): void {
    const isLocation = typeof to === 'object' && to !== null;
    if (!isLocation && typeof to !== 'string') {
      fail('INVALID_PARAM', `a path or a location for history.${method}`, to, 'Pass one');
    }
    const url = resolveTo(to, routing.history.location.pathname);
    if (process.env.NODE_ENV !== 'production' && isLocation) warnOfExtraKeys(to, url);
    const entryState = isLocation && to.state !== undefined ? to.state : state;
    filterRedirects(to, () => routing.history[method](url, entryState));
  }

  function createHref(to: To4): string {
    const url = resolveTo(to, routing.history.location.pathname);
    // Apps link to other sites with `<Link to={{ pathname: url }} target="_blank">`.
    if (isExternal(url)) return routing.createHref('/').replace(/\/$/, '') + url;
    return routing.createHref(url);
  }

  const history: History4 = {
    get length() {
      return view.adapter.getLength();
    },
    get action() {
      return routing.history.action;
    },
    get location() {
      return getLocation();
    },
    push: (to, state) => move('push', to, state),
    replace: (to, state) => move('replace', to, state),
    go: (delta) => void routing.history.go(delta),
    goBack: () => void routing.history.back(),
    goForward: () => void routing.history.forward(),
    // After a refused Back or Forward, history 4 tells its listeners where it has stayed.
    block: createBlock(routing, getUserConfirmation, repeat),
    listen,
    createHref,
  };
  return history as History4<State>;
}
