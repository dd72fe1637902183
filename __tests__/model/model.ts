import { pageOf, withMask, withoutHash, withQuery } from './paths';
import { LOADED, Server } from './server';

const MAX_CLEARS = 5;
export const REFUSED = ['/denied', '/denied-slowly', '/throwing'];
const GUARDED_SLOWLY = ['/private', '/denied-slowly'];
/** Where each of these pushes from its `onEnter`, before it updates the query. */
const ON_ENTER = { '/enter-slow': '/slow', '/enter-moved': '/moved' };

/**
 * What the history should hold, with no library code. A navigation is `{ path, write }`; one that
 * the address bar made first also has `at`, its entry's id, and one about the page showing has `check`.
 */
export class Model {
  entries = ['/a'];
  /** One for each entry. A replace keeps it. */
  ids = [{}];
  index = 0;
  shown = { path: '/a', id: this.ids[0], isChecked: true, hasName: true, data: undefined };
  pending = null;
  /** A check that waits for the pending navigation: 'optional' or 'required'. */
  due = null;
  entered = '/a';
  /** By entry id, the page that was last shown there since the start. */
  visited = new Map();
  server = new Server();
  /** What is running behind the page, if anything. */
  refresh = null;
  /** The check that is due has yet to run behind a blocker's dialog. */
  isDueUnseen = false;

  // What the app's hooks read.
  isBlocking = false;
  isLoggedIn = false;
  hasLateRoute = false;
  logouts = 0;

  write(kind, path) {
    if (kind === 'push') {
      this.entries.length = this.ids.length = ++this.index;
      this.ids.push({});
    }
    this.entries[this.index] = path;
  }

  get id() {
    return this.ids[this.index];
  }

  /** An entry that a push has dropped is added again. No other entry is written over. */
  moveTo(id, path) {
    if (this.ids.includes(id)) this.index = this.ids.indexOf(id);
    else if (this.entries[this.index] !== path) this.write('push', path);
    this.ids[this.index] = id;
    this.entries[this.index] = path;
  }

  showPage() {
    this.moveTo(this.shown.id, this.shown.path);
  }

  matches(path) {
    return pageOf(path) === '/late' ? this.hasLateRoute : pageOf(path) !== '/nowhere';
  }

  get loading() {
    return this.pending?.isHeld ? null : this.pending;
  }

  request(write, path, kind = 'path') {
    const cause = `${write} ${kind}`;
    const { loading } = this;
    if (loading?.cause === cause && [loading.path, loading.asked].includes(path)) return;
    this.begin({ path, write, cause, asked: path }, true);
  }

  updateQuery({ q, replace }) {
    const from = (this.loading ?? this.shown).path;
    const path = withQuery(from, q);
    if (path === this.loading?.path) return;
    const isPush = this.loading?.write === 'push' || (!replace && path !== from);
    this.request(isPush ? 'push' : 'replace', path, 'query');
  }

  canGo(delta) {
    return this.entries[this.index + delta] !== undefined;
  }

  go(delta) {
    this.index += delta;
    this.arrive();
  }

  goBackTo(path) {
    const page = pageOf(path).replace('/moved', '/b');
    const id = this.ids
      .slice(0, this.ids.indexOf(this.shown.id))
      .findLast((other) => pageOf(this.visited.get(other) ?? '') === page);
    if (!id) return this.request('replace', path);
    this.moveTo(id, this.visited.get(id));
    this.arrive();
  }

  arrive(asksBlocker = true) {
    const path = this.entries[this.index];
    this.begin({ path, at: this.id, entry: path }, asksBlocker);
  }

  /** Another script writes while nothing is pending. On the same page, that meets no blocker. */
  edit(kind, path) {
    const before = this.entries[this.index];
    this.write(kind, path);
    if (path === before) this.shown.id = this.id;
    else this.arrive(pageOf(path) !== pageOf(before));
  }

  /** One attempt, up to the point where it is held, waits for a slow hook, or ends. */
  begin(navigation, asksBlocker) {
    const { path } = navigation;
    const page = pageOf(path);
    this.pending = { ...navigation, outdatedBy: null, loaded: { since: this.server.clock } };
    if (page === '/moved') return this.redirect(path.replace('/moved', '/b'), asksBlocker);
    if (asksBlocker && this.isBlocking && this.shown.isChecked) {
      this.pending.isHeld = true;
      return this.showPage();
    }

    if (page === '/admin') return this.redirect('/needs-query');
    if (withoutHash(path) === '/needs-query') return this.redirect(withQuery(path, 9));
    if (page === '/account' && !this.isLoggedIn) return this.redirect('/login');
    if (LOADED.includes(page) && this.matches(path)) return this.load();
    if (!GUARDED_SLOWLY.includes(page)) return this.finish();
    const { pending } = this;
    this.server.waits.push(() => this.pending === pending && this.finish());
  }

  /** The data that the page has from this path's loader. Skipping an action can leave another's. */
  findShownData(path) {
    const { shown } = this;
    const isSame = withoutHash(shown.path) === withoutHash(path);
    return isSame && shown.isChecked && shown.hasName && !shown.isForeign ? shown.data : undefined;
  }

  knowsData(path) {
    return (
      this.findShownData(path) !== undefined && !this.server.isOutdated(path, this.shown.since)
    );
  }

  load() {
    const { pending, server, shown } = this;
    const { path } = pending;
    const kept = server.results.get(withoutHash(path));
    const finish = ({ redirects, ...loaded }) => {
      Object.assign(pending.loaded, loaded);
      return redirects ? this.redirect('/b') : this.finish();
    };
    const isKnown = this.knowsData(path);
    if (isKnown && !shown.isStale) return finish({ data: shown.data });
    if (isKnown) return finish({ data: kept?.data ?? shown.data, isStale: true });
    if (kept?.data !== undefined) {
      return finish({ data: kept.data, isStale: !kept.isHeld || !!kept.waiters });
    }
    server.load(path, this.findShownData(path), () => this.pending === pending, finish);
  }

  /** With nothing loading, stale data is refreshed, and a check runs behind a blocker's dialog. */
  settle() {
    const { shown, server } = this;
    if (this.loading || this.refresh || !shown.isChecked || shown.isRefused) return;
    const asksGuards = this.pending && this.isDueUnseen && this.due;
    if (this.pending) this.isDueUnseen = false;
    if (!asksGuards && !shown.isStale) return;

    const refresh = (this.refresh = {});
    const isWanted = () => this.refresh === refresh;
    const page = shown.hasName && pageOf(shown.path);
    const since = server.clock;
    const show = ({ redirects, data, status }) => {
      if (redirects) return this.redirectFromBehind('/b');
      this.refresh = null;
      Object.assign(shown, { data, status, since, isStale: false, isForeign: false });
    };
    const guard = () => (this.isLoggedIn ? load() : this.redirectFromBehind('/login'));
    const load = () => {
      const data = this.findShownData(shown.path);
      if (!LOADED.includes(page)) show({});
      else if (shown.isStale || server.isOutdated(page, shown.since)) {
        server.load(shown.path, data, isWanted, show);
      } else show({ data, status: data === undefined ? shown.status : undefined });
    };
    if (asksGuards && page === '/private') server.waits.push(() => isWanted() && guard());
    else if (asksGuards && page === '/account') guard();
    else load();
  }

  /** It never takes over from a navigation that is loading. */
  redirectFromBehind(path) {
    const { shown } = this;
    this.refresh = null;
    if (shown.isStale) this.server.invalidate([pageOf(shown.path)]);
    shown.isStale = false;
    if (this.loading) return this.check('optional');
    this.pending = { path: shown.path, check: 'optional' };
    this.redirect(path);
  }

  redirect(path, asksBlocker) {
    const write = this.pending.write ?? 'replace';
    this.begin({ ...this.pending, path, write, isQuiet: false }, asksBlocker);
  }

  /** The hooks of the pending navigation have answered. */
  finish() {
    const { path, outdatedBy } = this.pending;
    const page = pageOf(path);
    if (page === '/private' && !this.isLoggedIn) return this.redirect('/login');
    if (outdatedBy === 'clear') return this.begin(this.pending);
    if (REFUSED.includes(page)) return this.refuse(!!this.pending.check);
    this.commit();
  }

  commit() {
    const { path, write, isQuiet, loaded, outdatedBy } = this.pending;
    const page = pageOf(path);
    this.visited.set(this.shown.id, this.shown.path);
    if (write) this.write(path === this.entries[this.index] ? 'replace' : write, path);
    this.pending = null;
    this.setPage({ path, id: this.id, isChecked: true, hasName: this.matches(path), ...loaded });
    if (!isQuiet) this.enter(page);
    if (outdatedBy === 'reload') this.check('optional');
  }

  setPage(page) {
    this.shown = { since: this.server.clock, ...page };
    this.due = null;
    this.refresh = null;
    this.server.endPreloads();
  }

  enter(page) {
    const isNew = this.entered !== page;
    this.entered = page;
    if (page === '/bounce') this.request('push', '/b');
    if (!isNew || !ON_ENTER[page]) return;
    this.request('push', ON_ENTER[page]);
    this.updateQuery({ q: 7, replace: true });
  }

  refuse(withdraws) {
    const { check } = this.pending ?? {};
    this.pending = null;
    this.showPage();
    if (withdraws) {
      const { path, id } = this.shown;
      this.entered = null;
      return this.setPage({ path, id, isChecked: true, hasName: false, isRefused: true });
    }
    if (check && this.due === 'optional') this.due = null;
    if (!this.shown.isChecked) this.check('required');
    else if (this.due) this.check(this.due);
  }

  cancel() {
    this.refuse(this.pending?.check === 'required');
  }

  /** Sends the page that is showing through its hooks. If `isQuiet`, passing commits nothing. */
  check(kind, isQuiet = this.shown.isChecked && this.shown.hasName) {
    if (this.due !== 'required') this.due = kind;
    this.isDueUnseen = true;
    if (!this.pending) this.begin({ path: this.shown.path, check: this.due, isQuiet });
  }

  /** Without `pages`, it is for all of them, and the guards are asked in any case. */
  reload(pages) {
    const { loading, shown, server } = this;
    const isAffected = (path, isMatched) => !pages || (isMatched && pages.includes(pageOf(path)));
    server.invalidate(pages ?? LOADED);
    if (loading && !GUARDED_SLOWLY.includes(pageOf(loading.path))) {
      if (isAffected(loading.path, true)) loading.outdatedBy ??= 'reload';
    }
    if (isAffected(shown.path, shown.isChecked && shown.hasName)) this.check('optional');
  }

  addRoutes() {
    const { shown } = this;
    this.hasLateRoute = true;
    this.server.endPreloads();
    if (shown.isChecked && !shown.hasName && this.matches(shown.path)) this.check('optional');
  }

  preload(path) {
    const isAllowed = this.matches(path) && (path !== '/account' || this.isLoggedIn);
    if (isAllowed && LOADED.includes(path) && !this.knowsData(path)) this.server.preload(path);
  }

  /** Every slow hook that is waiting now answers, one after another. */
  step() {
    this.settle();
    for (const answer of this.server.waits.splice(0)) {
      answer();
      this.settle();
    }
  }

  release() {
    do this.step();
    while (this.server.waits.length);
  }

  proceed() {
    if (!this.pending?.isHeld) return;
    if ('at' in this.pending) this.moveTo(this.pending.at, this.pending.entry);
    this.begin({ ...this.pending, isHeld: false });
  }

  /** The root state is gone. A navigation that is loading starts over once its hooks answer. */
  clear() {
    Object.assign(this.shown, { isChecked: false, isStale: false, data: undefined });
    this.refresh = null;
    this.server.invalidate(LOADED);
    this.pending = this.loading;
    const { pending } = this;
    if (pending) pending.isQuiet = false;
    if (pending && pending.outdatedBy !== 'clear' && (pending.clears ??= 0) < MAX_CLEARS) {
      Object.assign(pending, { outdatedBy: 'clear', clears: pending.clears + 1 });
    }
    this.isPastClearLimit ||= !!pending && pending.outdatedBy !== 'clear';
    this.check('required');
  }

  /** Time travel within one entry changes nothing but the data. */
  adoptData({ name, data, error }) {
    Object.assign(this.shown, {
      hasName: name !== null,
      data: Object.values(data)[0]?.version,
      isForeign: !(name in data),
      status: error?.status,
    });
  }

  travel(slice) {
    const { name, location } = slice;
    const path = withMask(slice.path, slice.mask);
    this.pending = null;
    this.setPage({ path, id: this.shown.id, isChecked: location.key !== '' });
    this.adoptData(slice);
    this.entered = name && pageOf(path);
    this.showPage();
  }

  restart(isQuiet) {
    const { entries, index } = this;
    this.pending = null;
    this.visited.clear();
    this.server.invalidate(LOADED);
    if (!isQuiet) this.entered = null;
    this.setPage({ path: entries[index], id: this.id, isChecked: false });
    this.check('required', isQuiet);
  }
}
