import { isCommitted } from '../state/blankState.js';
import { pickPageOptions } from '../state/pickPageOptions.js';
import { requireSlice } from '../state/selectors.js';
import type { RoutingState } from '../state/types.js';
import type { Engine } from './engine/createEngine.js';
import { resolvePreload } from './routes/resolveRequest.js';
import type { Services } from './services.js';
import type { RoutingView } from './view.js';

/** What can differ for a view between a server's page and that page after `start`. */
const SHOWN_KEYS = ['path', 'name', 'pending', 'error'] as const;

/** `getEngine` gives `undefined` while the routing isn't running. */
export function createView(
  { table, adapter, hooks, blockers, code, select, report }: Services,
  basename: string,
  getEngine: () => Engine | undefined,
  getPreloaded: () => RoutingState | undefined,
): RoutingView {
  return {
    table,
    basename,
    select: (state) => requireSlice(select, state as never),
    getServedSlice() {
      const [served, now] = [getPreloaded(), getEngine()?.page.read()];
      return SHOWN_KEYS.every((key) => served?.[key] === now?.[key]) ? undefined : served;
    },
    getStore: () => getEngine()?.store,
    getQueue: () => getEngine()?.queue,
    hasPage(slice) {
      if (!isCommitted(slice)) return false;
      if (slice.name !== null) return true;
      const page = getEngine()?.page;
      if (page?.isRefused() || page?.entry().isOutside) return false;
      // The match finds a refusal that `page` doesn't know of, as after time travel.
      return table.match(slice.location).name === null;
    },
    isBlocked: blockers.holds,
    isQueryUpdate: (path) => !!getEngine()?.isQueryUpdate(path),
    getPageOptions: () => pickPageOptions(getEngine()?.page.state().cause),
    getEntry: () => getEngine()?.page.entry(),
    findHooks: hooks.covering,
    findFailedLoader: hooks.findFailedLoader,
    keepsView: (slice) =>
      // Our own errors, such as a redirect loop, are those of a navigation and not of a loader.
      slice.error?.name !== 'RoutingError' &&
      hooks.covering(slice.name).some((node) => node.hooks.load) &&
      hooks.findFailedLoader(slice) === undefined,
    report,
    async preload(request, options) {
      const engine = getEngine();
      await engine?.preload(resolvePreload(table, request, engine.page.read()), options);
    },
    getHistoryLength: adapter.getLength,
    addCodeLoader(loader) {
      // Views that mount while the first page is loading have missed its call.
      const to = getEngine()?.findLoading();
      if (to) void loader(to);
      return code.add(loader);
    },
  };
}
