import { statusChanged } from '../state/actions.js';
import type { RouteMatch, RoutingState } from '../state/types.js';
import { createPage, type Page } from './page.js';
import type { Parts } from './parts.js';
import { createRoad } from './road.js';
import type { Navigation, Road } from './roadTypes.js';
import { linkStore, type StoreLink } from './storeLink.js';
import { createTaskQueue, type TaskQueue } from './taskQueue.js';
import type { RoutingStore } from './types.js';

/** One store and one history kept in step, from `start` to stop. It puts events on the road. */
export interface Session {
  link: StoreLink;
  page: Page;
  road: Road;
  queue: TaskQueue;
  /** The newest navigation that was asked for and may still commit. */
  latest?: Navigation | undefined;
  /** The newest request's path, if it came from `updateQuery`, which must not scroll the page. */
  queryUpdate?: string | undefined;
  /** Checks and commits the first location. */
  open(): void;
  navigate(navigation: Navigation): void;
  /** Sends the pages that `isAffected` picks down the road again: the one showing, the one coming. */
  recheck(isAffected: (match: RouteMatch) => boolean): void;
  /** Runs `work`, and undoes what it does to the slice. */
  keepSlice(work: () => void): void;
  settled(): Promise<RoutingState>;
  stop(): void;
}

export interface SessionEvents {
  /** The store's location has changed. */
  onShown?(): void;
  /** The slice was cleared. Returns `true` to deal with it in place of the address bar. */
  onCleared?(): boolean;
}

export function createSession(parts: Parts, store: RoutingStore, events: SessionEvents): Session {
  const { table, bar, blockers, pageData } = parts;
  let waiting: ((state: RoutingState) => void)[] = [];
  let isStopped = false;
  /** The page that is showing hasn't passed the guards and loaders that cover it now. */
  let isUnchecked = true;

  const queue = createTaskQueue(() => {
    session.latest = road.current?.status === 'loading' ? road.current : undefined;
    if (road.current || !waiting.length) return;
    for (const resolve of waiting) resolve(link.read());
    waiting = [];
  });

  const link = linkStore(store, parts.select, {
    onTravel() {
      road.abandon();
      queue.run(() => {
        isUnchecked = false;
        page.adopt(link.read());
      }, true);
    },
    onCleared() {
      if (events.onCleared?.()) return;
      const { current } = road;
      pageData.reset();
      // Once only, or a guard that logs the user out would start over for ever.
      if (current && !current.hasSeenClearing) current.isOutdated = current.hasSeenClearing = true;
      if (current?.status === 'blocked') road.abandon();
      checkPage();
    },
  });

  const page = createPage(parts, link, events.onShown);
  const road = createRoad(parts, {
    store,
    page,
    queue,
    onEnd(hasCheckedPage) {
      if (hasCheckedPage) isUnchecked = false;
      else if (isUnchecked || !page.get()) checkPage();
    },
  });

  /** Waits for a navigation that is under way: if that one commits, there is nothing to check. */
  function checkPage(): void {
    const redirects = queue.depth;
    isUnchecked = true;
    queue.run(() => {
      if (!isUnchecked || road.current || isStopped) return;
      const { entry } = page;
      const shown = page.isFirst ? null : page.get();
      const to = table.match(shown?.location ?? entry.location, entry.isOutside);
      const action = shown?.action ?? (page.isFirst ? 'POP' : 'REPLACE');
      road.begin((session.latest = { to, action, entry, redirects, isRecheck: true }));
    });
  }

  const unwatch = link.watch();
  const unlisten = bar.listen((entry, action) => {
    const redirects = queue.depth;
    road.abandon();
    // Urgent, because requests that are waiting will write on top of this entry.
    queue.run(() => {
      if (entry !== bar.current() || isStopped) return;
      const to = table.match(entry.location, entry.isOutside);
      road.begin((session.latest = { to, action, entry, redirects, shouldAskBlockers: true }));
    }, true);
  });
  page.entry = bar.current();
  blockers.watchUnload(page.get);

  const session: Session = {
    link,
    page,
    road,
    queue,
    open: () => bar.attach?.(session, parts) || checkPage(),
    navigate(navigation) {
      session.latest = navigation;
      road.abandon();
      queue.run(() => isStopped || road.begin(navigation));
    },
    recheck(isAffected) {
      const shown = page.get();
      if (road.current && isAffected(road.current.to)) road.current.isOutdated = true;
      if (shown && isAffected(shown)) checkPage();
    },
    keepSlice(work) {
      if (queue.isBusy) undoChanges(work);
      else queue.run(() => undoChanges(work));
    },
    settled: () =>
      new Promise((resolve) => {
        if (road.current || queue.isBusy) waiting.push(resolve);
        else resolve(link.read());
      }),
    stop() {
      if (isStopped) return;
      isStopped = true;
      unlisten();
      unwatch();
      blockers.watchUnload();
      road.abandon();
      pageData.reset();
      queue.run(() => {
        if (link.peek()?.pending)
          link.unwatched(() => store.dispatch(statusChanged({ pending: null })));
      });
    },
  };

  function undoChanges(work: () => void): void {
    const before = link.read();
    link.unwatched(work);
    if (link.peek()?.location !== before.location)
      link.send(statusChanged(before), before.location);
  }

  return session;
}
