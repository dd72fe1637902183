const pageOf = (path) => path.split('?')[0];
const SLOW = ['/slow', '/failing', '/private', '/denied-slowly'];
export const REFUSED = ['/denied', '/denied-slowly', '/throwing'];

/**
 * What the history should hold, with no library code. A navigation is `{ path, write }`; one that
 * the address bar made first also has `at`, its index.
 */
export class Model {
  entries = ['/a'];
  index = 0;
  shown = { path: '/a', index: 0, isChecked: true, hasData: false };
  pending = null;
  isBlocking = false;
  isLoggedIn = false;

  write(kind, path) {
    if (kind === 'push') this.entries.length = ++this.index;
    this.entries[this.index] = path;
  }

  moveTo(index, path) {
    this.index = Math.min(index, this.entries.length - 1);
    this.entries[this.index] = path;
  }

  showPage() {
    this.moveTo(this.shown.index, this.shown.path);
    this.shown.index = this.index;
  }

  request(write, path) {
    this.begin({ path, write }, true);
  }

  updateQuery({ q, replace }) {
    const loading = this.pending?.isHeld ? null : this.pending;
    const from = (loading ?? this.shown).path;
    const path = `${pageOf(from)}?q=${q}`;
    const isPush = loading?.write === 'push' || (!replace && path !== from);
    this.request(isPush ? 'push' : 'replace', path);
  }

  canGo(delta) {
    return this.entries[this.index + delta] !== undefined;
  }

  go(delta) {
    this.index += delta;
    this.arrive();
  }

  arrive() {
    const path = this.entries[this.index];
    this.begin({ path, at: this.index, entry: path }, true);
  }

  begin(navigation, asksBlocker) {
    const { path } = navigation;
    this.pending = navigation;
    if (path.startsWith('/moved')) return this.redirect(path.replace('/moved', '/b'), asksBlocker);
    if (asksBlocker && this.isBlocking && this.shown.isChecked) {
      navigation.isHeld = true;
      return this.showPage();
    }
    const isLoaded = this.shown.hasData && path === this.shown.path;
    if (!SLOW.includes(pageOf(path)) || isLoaded) this.finish();
  }

  redirect(path, asksBlocker) {
    this.begin({ ...this.pending, path, write: this.pending.write ?? 'replace' }, asksBlocker);
  }

  finish() {
    const { path, write } = this.pending;
    if (REFUSED.includes(pageOf(path))) return this.refuse();
    if (pageOf(path) === '/private' && !this.isLoggedIn) return this.redirect('/login');

    const isNavigation = !this.pending.isQuiet;
    if (write) this.write(path === this.entries[this.index] ? 'replace' : write, path);
    this.pending = null;
    this.shown = { path, index: this.index, isChecked: true, hasData: pageOf(path) === '/slow' };
    if (pageOf(path) === '/bounce' && isNavigation) this.request('push', '/b');
  }

  refuse() {
    if (this.pending?.isCheck) this.shown.isChecked = true;
    this.pending = null;
    this.showPage();
    if (!this.shown.isChecked) this.check();
  }

  /** Sends the page that is showing through its guards. If `isQuiet`, passing commits nothing. */
  check(isQuiet) {
    this.begin({ path: this.shown.path, isCheck: true, isQuiet });
  }

  release() {
    while (this.pending && !this.pending.isHeld) this.finish();
  }

  proceed() {
    if (!this.pending?.isHeld) return;
    if ('at' in this.pending) this.moveTo(this.pending.at, this.pending.entry);
    this.begin({ ...this.pending, isHeld: false });
  }

  /** The root state is gone. A navigation that is loading goes on. */
  clear() {
    Object.assign(this.shown, { isChecked: false, hasData: false });
    if (!this.pending || this.pending.isHeld) this.check();
  }

  travel({ path, location, data }) {
    this.pending = null;
    Object.assign(this.shown, { path, isChecked: location.key !== '', hasData: 'slow' in data });
    this.showPage();
  }
}
