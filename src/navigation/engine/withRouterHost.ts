import { isWithin } from '../../routes/routeInfo.js';
import type { HistoryAction, RouteMatch } from '../../state/types.js';
import type { Destination, HistoryAdapter, RouterHost } from '../history/types.js';
import { withdrawPage } from './changePage.js';
import type { EngineContext } from './context.js';
import { createHost, type HostFactory } from './createHost.js';
import type { Pipeline } from './pipeline.js';
import { interrupt } from './steps.js';
import { toRouterWrite } from './toRouterWrite.js';
import type { Cause } from './types.js';

/** Has the adapter bring its larger host along, so that an app with a plain history has none of it. */
export function withRouterHost<Adapter extends HistoryAdapter<RouterHost>>(
  adapter: Adapter,
): Adapter & HostFactory {
  return Object.assign(adapter, { createHost: createRouterHost });
}

function createRouterHost(context: EngineContext, pipeline: Pipeline): RouterHost {
  const { table, hooks, store, select, page, state, queue, origins, end } = context;
  const match = ({ location, isOutside }: Destination): RouteMatch =>
    table.match(location, isOutside);

  function request(
    destination: Destination,
    action: HistoryAction,
    isPost?: boolean,
    skipsBlockers?: boolean,
  ): void {
    const { isOutside: isForeign } = destination;
    const cause: Cause = { type: 'historyRequest', action, isPost, isForeign };
    const navigation = state.create(cause, match(destination), origins.current().depth);
    interrupt(context);
    queue.run(() => pipeline.begin(navigation, { skipsBlockers: skipsBlockers || isForeign }));
  }

  return {
    ...createHost(context, pipeline),
    onRequest: request,
    onRedirect(destination, action, from) {
      const current = state.current();
      if (current?.to.location === from) pipeline.redirect(current, match(destination));
      else request(destination, action, false, true);
    },
    toRouterWrite: (write) => toRouterWrite(context, pipeline, write),
    onCancel: () => queue.run(() => state.current() && end({ type: 'cancelled' })),
    onUnreachable: () => withdrawPage(context, null),
    getEntry: page.entry,
    getPage() {
      const shown = page.get();
      return {
        status: shown ? (page.isRefused() ? 'refused' : 'shown') : 'waiting',
        notFoundAt: shown?.error?.status === 404 ? hooks.findFailedLoader(shown) : undefined,
      };
    },
    getPending() {
      const location = state.current()?.to.location;
      return location && { location, isBlocked: state.phase() === 'blocked' };
    },
    skipsGuard(routeNames) {
      // With `avoidRouterUpdate` the store's name isn't that of the entry.
      const { name } = match(page.entry());
      const picked = routeNames.filter((other) => table.find(other)?.pattern).at(-1);
      const covering = picked ? hooks.covering(picked) : [];
      return covering.some((node) => node.hooks.guard && !isWithin(name, node.name));
    },
    schedule: (task, position) => (position === 'first' ? queue.runFirst(task) : queue.run(task)),
    subscribe(listener) {
      const peek = (): unknown => select(store.getState() as never);
      let slice = peek();
      return store.subscribe(() => {
        if (slice === peek()) return;
        slice = peek();
        listener();
      });
    },
  };
}
