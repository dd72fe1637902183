// A masked page is one text, the mask and then the path, so that the two are compared together.
export const withMask = (path, mask) => (mask ? `${mask} ${path}` : path);
export const addressOf = (path) => path.split(' ')[0];
const withoutMask = (path) => path.split(' ').at(-1);
const pageOf = (path) => withoutMask(path).split(/[?#]/)[0];
export const withHash = (path, hash) => path.split('#')[0] + hash;
export const withQuery = (path, q) => path.replace(/(\?[^#]*)?(?=#|$)/, `?q=${q}`);
const withoutHash = (path) => withHash(withoutMask(path), '');

const MAX_CLEARS = 5;
export const REFUSED = ['/denied', '/denied-slowly', '/throwing'];
/** Pages whose loader gives the server's version. */
const LOADED = ['/slow', '/account', '/late'];
const REDIRECTED_BY_LOADER = ['/loader-returns', '/loader-dispatches'];
const SLOW = ['/failing', '/private', '/denied-slowly', ...REDIRECTED_BY_LOADER];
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
  stalePages = new Set();
  /** By path: `{ isRunning, data }`, or 'running' for one whose loader will redirect. */
  preloads = new Map();

  // What the app's hooks read.
  isBlocking = false;
  isLoggedIn = false;
  hasLateRoute = false;
  version = 0;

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
    this.pending = { ...navigation, outdatedBy: null, joinedPreload: null, data: undefined };
    if (page === '/moved') return this.redirect(path.replace('/moved', '/b'), asksBlocker);
    if (asksBlocker && this.isBlocking && this.shown.isChecked) {
      this.pending.isHeld = true;
      return this.showPage();
    }

    if (page === '/admin') return this.redirect('/needs-query');
    if (withoutHash(path) === '/needs-query') return this.redirect(withQuery(path, 9));
    if (page === '/account' && !this.isLoggedIn) return this.redirect('/login');
    if (LOADED.includes(page) && this.matches(path)) return this.load();
    if (!SLOW.includes(page)) this.finish();
    else if (this.preloads.get(withoutHash(path)) === 'running')
      this.pending.joinedPreload = 'running';
  }

  knowsData(path) {
    const { shown, stalePages } = this;
    const isSame = withoutHash(shown.path) === withoutHash(path);
    return isSame && shown.data !== undefined && !stalePages.has(pageOf(path));
  }

  load() {
    const { pending } = this;
    const preload = this.preloads.get(withoutHash(pending.path));
    const isKnown = this.knowsData(pending.path);
    pending.data = isKnown && !preload ? this.shown.data : (preload?.data ?? this.version);
    if (preload?.isRunning) pending.joinedPreload = preload;
    else if (preload || isKnown) this.finish();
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
    if (REDIRECTED_BY_LOADER.includes(page)) return this.redirect('/b');
    if (outdatedBy === 'clear') return this.begin(this.pending);
    if (REFUSED.includes(page)) return this.refuse(!!this.pending.check);
    this.commit();
  }

  commit() {
    const { path, write, isQuiet, data, outdatedBy } = this.pending;
    const page = pageOf(path);
    this.visited.set(this.shown.id, this.shown.path);
    if (write) this.write(path === this.entries[this.index] ? 'replace' : write, path);
    this.pending = null;
    this.setPage({ path, id: this.id, isChecked: true, hasName: this.matches(path), data });
    if (!isQuiet) this.enter(page);
    if (outdatedBy === 'reload') this.reload();
  }

  setPage(page) {
    this.shown = page;
    this.due = null;
    this.forgetData();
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
      this.entered = null;
      return this.setPage({ ...this.shown, isChecked: true, hasName: false, data: undefined });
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
    if (!this.pending) this.begin({ path: this.shown.path, check: this.due, isQuiet });
  }

  reload() {
    const { loading, shown } = this;
    const isGuarding = loading && ['/private', '/denied-slowly'].includes(pageOf(loading.path));
    if (loading && !isGuarding) loading.outdatedBy ??= 'reload';
    if (shown.data !== undefined) this.stalePages.add(pageOf(shown.path));
    this.dropPreloads();
    this.check('optional');
  }

  addRoutes() {
    const { shown } = this;
    this.hasLateRoute = true;
    this.dropPreloads();
    if (shown.isChecked && !shown.hasName && this.matches(shown.path)) this.check('optional');
  }

  preload(path) {
    if (this.preloads.has(path) || !this.matches(path)) return;
    if (REDIRECTED_BY_LOADER.includes(path)) this.preloads.set(path, 'running');
    if (!LOADED.includes(path) || (path === '/account' && !this.isLoggedIn)) return;
    const isKnown = this.knowsData(path);
    this.preloads.set(path, {
      isRunning: !isKnown,
      data: isKnown ? this.shown.data : this.version,
    });
  }

  dropPreloads() {
    this.preloads.clear();
  }

  forgetData() {
    this.stalePages.clear();
    this.dropPreloads();
  }

  /** Every slow hook that is waiting now answers. */
  step() {
    const { loading, preloads } = this;
    const joined = loading?.joinedPreload;
    const isServed =
      joined && joined !== 'running' && preloads.get(withoutHash(loading.path)) === joined;
    for (const [path, preload] of preloads) {
      if (preload === 'running') preloads.delete(path);
      else preload.isRunning = false;
    }
    if (!loading) return;
    // A preload that was dropped, or that redirected, leaves the navigation to load for itself.
    if (joined && !isServed) Object.assign(loading, { joinedPreload: null, data: this.version });
    else this.finish();
  }

  release() {
    do this.step();
    while (this.loading);
  }

  proceed() {
    if (!this.pending?.isHeld) return;
    if ('at' in this.pending) this.moveTo(this.pending.at, this.pending.entry);
    this.begin({ ...this.pending, isHeld: false });
  }

  /** The root state is gone. A navigation that is loading starts over once its hooks answer. */
  clear() {
    Object.assign(this.shown, { isChecked: false, data: undefined });
    this.forgetData();
    this.pending = this.loading;
    const { pending } = this;
    if (pending) pending.isQuiet = false;
    if (pending && pending.outdatedBy !== 'clear' && (pending.clears ??= 0) < MAX_CLEARS) {
      Object.assign(pending, { outdatedBy: 'clear', clears: pending.clears + 1 });
    }
    this.check('required');
  }

  /** Time travel within one entry changes nothing but the data. */
  adoptData({ name, data }) {
    Object.assign(this.shown, { hasName: name !== null, data: Object.values(data)[0] });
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
    if (!isQuiet) this.entered = null;
    this.setPage({ path: entries[index], id: this.id, isChecked: false });
    this.check('required', isQuiet);
  }
}
