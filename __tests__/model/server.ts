import { pageOf, withoutHash } from './paths';

const CACHED = ['/cached', '/account'];
const REDIRECTED = ['/loader-returns', '/loader-dispatches'];
/** The pages that have a loader. Unless it redirects or fails, it gives the server's version. */
export const LOADED = ['/slow', '/late', '/failing', ...CACHED, ...REDIRECTED];

/** The slow API, and what the app should keep of its answers. */
export class Server {
  version = 0;
  /** The status that requests end with, if not 200. */
  failure = null;
  /** What happens when each slow hook answers, in the order in which they were called. */
  waits = [];
  /** By path: `{ data, isHeld, waiters }`. It has waiters while a preload is running. */
  results = new Map();
  clock = 0;
  outdatedAt = {};

  isOutdated(path, since) {
    return this.outdatedAt[pageOf(path)] > since;
  }

  invalidate(pages) {
    for (const page of pages) this.outdatedAt[page] = ++this.clock;
    for (const key of this.results.keys())
      if (pages.includes(pageOf(key))) this.results.delete(key);
  }

  endPreloads() {
    for (const [key, result] of this.results) {
      result.isHeld = false;
      if (!CACHED.includes(pageOf(key))) this.results.delete(key);
    }
  }

  /** `done` gets `{ data, status, redirects }`, or nothing once nobody wants the answer. */
  request(path, shownData, isWanted, done) {
    const [key, page] = [withoutHash(path), pageOf(path)];
    const { version, failure, clock } = this;
    const status = page === '/failing' ? 500 : REDIRECTED.includes(page) ? 302 : failure;
    this.waits.push(() => {
      if (!isWanted()) return done();
      if (status === 302 || status === 404) {
        this.results.delete(key);
        return done({ status, redirects: status === 302 });
      }
      if (status && shownData !== undefined) this.outdatedAt[page] = ++this.clock;
      if (status) return done({ status, data: shownData });
      if (!this.isOutdated(path, clock) && (CACHED.includes(page) || this.results.has(key))) {
        this.results.set(key, Object.assign(this.results.get(key) ?? {}, { data: version }));
      }
      done({ data: version });
    });
  }

  /** A page shares a preload that is running, and asks for itself if that comes to nothing. */
  load(path, shownData, isWanted, done) {
    const ask = () => this.request(path, shownData, isWanted, (answer) => answer && done(answer));
    const { waiters } = this.results.get(withoutHash(path)) ?? {};
    if (!waiters) return ask();
    waiters.push((data) => isWanted() && (data === undefined ? ask() : done({ data })));
  }

  preload(path) {
    const result = this.results.get(path) ?? {};
    const isNeeded = !result.isHeld && !result.waiters;
    this.results.set(path, Object.assign(result, { isHeld: true }));
    if (!isNeeded) return;
    const isWanted = () => this.results.get(path) === result;
    result.waiters = [];
    this.request(path, undefined, isWanted, ({ data } = {}) => {
      const { waiters } = result;
      result.waiters = undefined;
      if (data === undefined) result.isHeld = false;
      if (result.data === undefined && isWanted()) this.results.delete(path);
      for (const waiter of waiters) waiter(data);
    });
  }
}
