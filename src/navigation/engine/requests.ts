import type { Action } from 'redux';
import { createPath } from '../../routes/createPath.js';
import { isSameJson } from '../../routes/json.js';
import { checkRequest } from '../../state/checkRequest.js';
import { isAwaited } from '../../state/awaitedRequest.js';
import { pickPageOptions } from '../../state/pickPageOptions.js';
import {
  cancelNavigation,
  go,
  GO_BACK_TO,
  goBack,
  goForward,
  isDocumentRequest,
  isPageRequest,
  proceedNavigation,
  pushPath,
  updateQuery,
  type PageRequest,
} from '../../state/requestActions.js';
import { reloadRouteData, type ReloadAction } from '../../state/reloadRouteData.js';
import type { NavigationOptions } from '../../state/requestTypes.js';
import type { RouteMatch } from '../../state/types.js';
import { isSameLocation } from '../history/basename.js';
import { noteRedirect } from '../httpStatus.js';
import { resolveFromRoute } from '../routes/resolveFromRoute.js';
import { resolveQueryUpdate, resolveRedirect, resolveRequest } from '../routes/resolveRequest.js';
import { addsEntry } from './causes.js';
import type { EngineContext } from './context.js';
import { leaveDocument } from './leaveDocument.js';
import type { OutcomeListener } from './navigationState.js';
import type { Pipeline } from './pipeline.js';
import type { Cause, Navigation } from './types.js';

export type RequestHandler = (request: Action, onEnd?: OutcomeListener) => void;

/** Whether it asks for nothing new: a second click on a link, or an update that changes nothing. */
function isRepeat(loading: Navigation, cause: Cause, { path, location }: RouteMatch): boolean {
  if (cause.type === 'request' && cause.kind === 'query' && path === loading.to.path) return true;
  return (
    isSameJson(loading.cause, cause) &&
    [loading.to, loading.redirectedFrom].some(
      (target) => target && isSameLocation(target.location, location),
    )
  );
}

/** Turns request actions into navigations. */
export function createRequestHandler(context: EngineContext, pipeline: Pipeline): RequestHandler {
  const { table, adapter, hooks, page, state, queue } = context;
  const { origins, afterMoves, visited, checks, end } = context;
  const findLoading = (): Navigation | undefined =>
    state.phase() === 'blocked' ? undefined : state.current();

  /** A request must not bring back what another script has just taken out of the URL. */
  function withEdit(from: RouteMatch): RouteMatch {
    const edit = adapter.findEdit();
    const isEdited = edit && from.path === createPath(adapter.current().location);
    return isEdited ? table.match(edit.location, edit.isOutside) : from;
  }

  /** `undefined` for an update of the query of another route, or of another app's URL. */
  function resolve(request: PageRequest, from: RouteMatch): RouteMatch | undefined {
    if (request.type === updateQuery.type) {
      const { cause } = findLoading() ?? page.state();
      return cause?.isForeign ? undefined : resolveQueryUpdate(table, request.payload, from);
    }
    const { payload } = request;
    if (payload.mask) adapter.refuseMask?.(payload.mask);
    if (!isAwaited(request) || !('path' in payload)) return resolveRequest(table, payload, from);
    // For `navigate`, as for a link, `..` climbs a route.
    const path = resolveFromRoute(table, payload.path, from, from.name, request.meta.relative);
    return resolveRequest(table, { ...payload, path }, from);
  }

  /** What a hook's thunk or saga sends after a wait can't be told from the app's own requests. */
  const mayBeRedirect = ({ location }: RouteMatch): boolean =>
    state.hasEffects() && location.pathname !== page.read().location.pathname;

  function findCause({ type, payload }: PageRequest, from: RouteMatch, to: RouteMatch): Cause {
    const isQuery = type === updateQuery.type;
    const isPush = isQuery ? !payload.replace && to.path !== from.path : type === pushPath.type;
    // It takes over the options of the navigation that it amends, and the entry that one owes.
    const amended = isQuery || (!isPush && mayBeRedirect(to)) ? findLoading()?.cause : undefined;
    return {
      type: 'request',
      action: isPush || (amended && addsEntry(amended)) ? 'PUSH' : 'REPLACE',
      kind: isQuery ? 'query' : payload.avoidRouterUpdate ? 'storeOnly' : 'path',
      scroll: payload.scroll ?? amended?.scroll,
      focus: payload.focus ?? amended?.focus,
    };
  }

  /** It is a Back like any other, but for starting before the browser has landed. */
  function tryGoingBack({ payload }: PageRequest, to: RouteMatch, depth: number): boolean {
    const { pathname } = (resolveRedirect(table, to) ?? to).location;
    const entry = visited.findEarlier(pathname, page.entry());
    if (!entry) return false;
    if (adapter.goBackTo) {
      adapter.goBackTo(entry);
    } else {
      adapter.restore(entry);
      const cause: Cause = { type: 'move', action: 'POP', entry, ...pickPageOptions(payload) };
      // A copy, since time travel may be showing this very location, and that would commit nothing.
      pipeline.begin(state.create(cause, table.match({ ...entry.location }), depth));
    }
    return true;
  }

  function navigate(request: PageRequest, onEnd?: OutcomeListener): void {
    const { depth } = origins.current();
    const isNested = queue.isBusy();
    // A link is relative to the page that is showing, not to one that is still loading.
    const followsLoading = isNested || request.type === updateQuery.type;
    const findBase = (): RouteMatch =>
      withEdit((followsLoading && findLoading()?.to) || page.read());
    // It is resolved when its turn comes, but a mistake is thrown to its own caller.
    if (isNested || adapter.isMoving()) resolve(request, findBase());

    const task = afterMoves.wrap(() => {
      const from = findBase();
      const to = resolve(request, from);
      if (!to || (request.type === GO_BACK_TO && tryGoingBack(request, to, depth))) return;
      const cause = findCause(request, from, to);
      const loading = findLoading();
      if (!loading || !isRepeat(loading, cause, to)) {
        pipeline.begin(state.create(cause, to, depth), { onEnd });
      } else if (onEnd) {
        state.onEnd(onEnd);
      }
    });
    if (isNested) queue.run(task);
    else origins.runForCaller(() => queue.run(task));
  }

  function redirect(navigation: Navigation, request: PageRequest, onEnd?: OutcomeListener): void {
    const to = resolve(request, withEdit(navigation.to));
    if (onEnd) state.onEnd(onEnd);
    const cause = { ...navigation.cause, ...pickPageOptions(request.payload) };
    if (to) pipeline.redirect({ ...navigation, cause }, to);
  }

  function move(delta: number): void {
    const { depth } = origins.current();
    queue.run(afterMoves.wrap(() => origins.runAs({ depth }, () => adapter.go(delta))));
  }

  const cancel = (): void => end({ type: 'cancelled' });

  /** What a blocker answers is about the navigation that it was asked about, not a later one. */
  function answer(work: () => void): void {
    const asked = state.phase() === 'guarding' ? state.current() : undefined;
    queue.run(() => (!asked || asked.id === state.current()?.id) && work());
  }

  /** Time travel can show a dialog with no navigation behind it. Either answer closes it. */
  function proceed(): void {
    const current = state.current();
    if (state.phase() === 'blocked') pipeline.restart(current!);
    else if (!current && page.read().pending?.status === 'blocked') cancel();
  }

  function reload({ meta }: ReloadAction): void {
    checks.onReload(hooks.listLoaders(meta?.route ?? ''), !meta?.route);
  }

  return (request, onEnd) => {
    checkRequest(request);
    // Another script may have changed the URL, or a listener of the history is ahead of ours.
    adapter.sync();
    const claim = origins.current().claim?.(request);

    if (claim?.type === 'drop') return onEnd?.('cancelled');
    if (isPageRequest(request)) {
      noteRedirect(context.redirects, (request.payload as NavigationOptions).permanent);
    }

    if (isDocumentRequest(request))
      leaveDocument(context, request.payload, claim?.type === 'redirect');
    else if (claim?.type === 'redirect') redirect(claim.navigation, request as PageRequest, onEnd);
    else if (isPageRequest(request)) navigate(request, onEnd);
    else if (go.match(request)) move(request.payload);
    else if (goBack.match(request)) move(-1);
    else if (goForward.match(request)) move(1);
    else if (proceedNavigation.match(request)) answer(proceed);
    else if (cancelNavigation.match(request)) answer(cancel);
    else if (reloadRouteData.match(request)) reload(request);
  };
}
