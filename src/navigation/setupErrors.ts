import { RoutingError } from '../routes/RoutingError.js';

/** `caller` is the member that was called, or the type of the action. */
export function refuseNotStarted(caller: string): never {
  const message = `Routing isn't running, so ${caller} can't be used. Call routing.start(store) first.`;
  throw new RoutingError('NOT_STARTED', message);
}

export function refuseMissingMiddleware(): never {
  const message = "The store can't navigate. Add routing.middleware to its middleware.";
  throw new RoutingError('NOT_STARTED', message);
}
