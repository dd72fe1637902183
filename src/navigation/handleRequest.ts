import type { Action } from 'redux';
import { fail } from '../routes/RoutingError.js';
import {
  cancelNavigation,
  go,
  goBack,
  goForward,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
  updateQuery,
} from '../state/requestActions.js';
import type { RouteMatch } from '../state/types.js';
import type { Parts } from './parts.js';
import { resolveQueryUpdate, resolveRequest } from './routes/resolveRequest.js';
import type { Session } from './session.js';

/** Turns a request action into a navigation. */
export function handleRequest(parts: Parts, session: Session, request: Action): void {
  // The request may come from a listener of the history that was called ahead of ours.
  parts.bar.sync?.();
  const { link, road, queue, latest } = session;

  function navigate(to: RouteMatch, isPush: boolean, shouldWrite = true): void {
    if (road.onGuardRequest) return road.onGuardRequest(to);
    const action = isPush ? 'PUSH' : 'REPLACE';
    const redirects = queue.depth;
    session.queryUpdate = updateQuery.match(request) ? to.path : undefined;
    session.navigate({
      to,
      action,
      redirects,
      shouldWrite,
      shouldAskBlockers: true,
      canThrow: true,
    });
  }

  function move(delta: number): void {
    if (!Number.isInteger(delta)) fail('INVALID_PARAM', 'a whole number for go', delta, 'Pass one');
    // From a guard this only refuses: going back from a refused Back would never end.
    if (road.onGuardRequest) return;
    const { depth } = queue;
    queue.run(() => queue.atDepth(depth, () => parts.bar.go(delta)));
  }

  if (pushPath.match(request) || replacePath.match(request)) {
    const { payload } = request;
    // A link is relative to the page that is showing, not to one that is still loading.
    const from = (queue.isBusy && latest?.to) || link.read();
    const to = resolveRequest(parts.table, payload, from);
    navigate(to, request.type === pushPath.type, !payload.avoidRouterUpdate);
  } else if (updateQuery.match(request)) {
    const from = latest?.to ?? link.read();
    const to = resolveQueryUpdate(parts.table, request.payload, from);
    if (!to) return;
    // The push that this takes over from has yet to add its entry.
    const owesEntry = latest === road.current && latest?.action === 'PUSH' && !latest.entry;
    navigate(to, owesEntry || (!request.payload.replace && to.path !== from.path));
  } else if (go.match(request)) {
    move(request.payload);
  } else if (goBack.match(request) || goForward.match(request)) {
    move(request.type === goBack.type ? -1 : 1);
  } else if (proceedNavigation.match(request)) {
    queue.run(() => road.current?.status === 'blocked' && road.restart());
  } else if (cancelNavigation.match(request)) {
    queue.run(() => road.refuse());
  } else if (reloadRouteData.match(request)) {
    parts.pageData.invalidate(Object.keys(link.read().data));
    session.recheck(() => true);
  }
}
