import { fail } from '../../routes/RoutingError.js';
import { shareBlocker, type SharedBlocker } from './shareBlocker.js';
import { createRenderGate, type RenderGate } from './createRenderGate.js';
import type { DataRouter, Navigate } from './types.js';
import { warnOfOldRouter } from './warnOfOldRouter.js';

const CONNECTION: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/dataRouter');

/**
 * What we wrap in a router: `navigate` and its blocker, ahead of navigations, and its state, ahead
 * of rendering.
 */
export interface Connection {
  router: DataRouter;
  /** The router's own `navigate`. */
  navigate: Navigate;
  gate: RenderGate;
  sharedBlocker: SharedBlocker;
  /** The routing that is connected to the router now. */
  owner?: { navigate: Navigate; onUpdate(): void; stop(): void } | undefined;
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

  let gate: RenderGate;
  try {
    gate = createRenderGate(router, () => {
      router[CONNECTION]?.sharedBlocker.onUpdate();
      router[CONNECTION]?.owner?.onUpdate();
    });
  } catch {
    // A static router throws for `subscribe`.
    refuseRouter('a static router', "On a server, give createRouting the request's url instead");
  }
  const sharedBlocker = shareBlocker(router, gate.read);
  const navigate = router.navigate as Navigate;
  const connection: Connection = { router, navigate, gate, sharedBlocker };
  router.navigate = (...args: Parameters<Navigate>) =>
    (connection.owner?.navigate ?? navigate)(...args);
  if (process.env.NODE_ENV !== 'production') warnOfOldRouter(gate.read());
  return (router[CONNECTION] = connection);
}
