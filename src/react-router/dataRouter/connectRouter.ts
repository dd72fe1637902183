import { fail } from '../../routes/RoutingError.js';
import { createCheckpoint, type Checkpoint } from './createCheckpoint.js';
import { createScreen, type Screen } from './createScreen.js';
import type { DataRouter } from './types.js';

const CONNECTION: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/dataRouter');

/** Our two footholds in a router: ahead of its navigations, and ahead of its rendering. */
export interface Connection {
  router: DataRouter;
  screen: Screen;
  checkpoint: Checkpoint;
  /** The routing that drives the router now. */
  owner?: { onUpdate(): void; stop(): void } | undefined;
}

function refuseRouter(received: unknown, fix: string): never {
  const expected = 'the result of createBrowserRouter, createHashRouter or createMemoryRouter';
  return fail('INVALID_PARAM', expected, received, fix);
}

/** Wraps the router's members, once however often it is called. */
export function connectRouter(router: DataRouter & { [CONNECTION]?: Connection }): Connection {
  if (!router?.subscribe || !Object.getOwnPropertyDescriptor(router, 'state')?.get) {
    refuseRouter(router, 'Pass the router itself to dataRouterHistory');
  }
  if (router[CONNECTION]) return router[CONNECTION];

  let screen: Screen;
  try {
    screen = createScreen(router, () => {
      router[CONNECTION]?.checkpoint.onUpdate();
      router[CONNECTION]?.owner?.onUpdate();
    });
  } catch {
    // A static router throws for `subscribe`.
    refuseRouter('a static router', "On a server, give createRouting the request's url instead");
  }
  const checkpoint = createCheckpoint(router, screen.read);
  return (router[CONNECTION] = { router, screen, checkpoint });
}
