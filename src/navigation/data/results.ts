import type { Values } from '../../routes/json.js';
import type { RouteMatch } from '../../state/types.js';
import type { CacheOption, MaybePromise, Registration } from '../hooks/types.js';

const MAX_RESULTS = 200;
const GC_TIME_MS = 300_000;

/** A preload's claim on its results. They are fresh until it expires or is aborted. */
export interface Hold {
  controller: AbortController;
  expiresAt: number;
}

/** What one loader gave for one set of params and deps, on a visit or in a preload. */
export interface Result {
  key: string;
  name: string;
  /** `undefined` until a load has succeeded. */
  value?: unknown;
  /** It is fresh before this time. */
  staleAt: number;
  usedAt: number;
  /** How long it is kept after its last use. With 0, it lasts only as long as its hold. */
  gcTime: number;
  hold?: Hold | undefined;
  /** A preload that is running. Its `value` is `undefined` if it comes to nothing. */
  loading?: { value: MaybePromise<unknown>; controller: AbortController } | undefined;
}

/** The loaders' results that a routing keeps outside the store. Age is checked on use, by no timer. */
export interface Results {
  find(node: Registration, page: RouteMatch): Result | undefined;
  /** As `find`, but adds an empty result if there is none. `isKept` overrules a cache that is off. */
  open(node: Registration, page: RouteMatch, isKept?: boolean): Result;
  /** Takes what a loader has just given, if its cache is on or a preload is waiting for it. */
  keep(node: Registration, page: RouteMatch, value: unknown): void;
  drop(result: Result | undefined): void;
  /** Drops every result of these nodes. */
  dropAll(names: string[]): void;
  /** Counts the data that a page has shown until now as used. */
  touch(data: Values): void;
}

export function isHeld({ hold }: Result): boolean {
  return !!hold && !hold.controller.signal.aborted && Date.now() < hold.expiresAt;
}

export function isFresh(result: Result): boolean {
  return !result.loading && (isHeld(result) || Date.now() < result.staleAt);
}

/** What a loader's result depends on, besides its node's own params. */
export function readDeps(
  { hooks }: Registration,
  { params, query, location }: RouteMatch,
): unknown {
  return hooks.deps ? hooks.deps({ params, query }) : location.search;
}

function toKey(node: Registration, page: RouteMatch): string {
  const params = node.paramNames.map((key) => page.params[key]);
  return JSON.stringify([node.name, params, readDeps(node, page)]);
}

export function createResults(appCache: CacheOption = false): Results {
  /** The least recently used comes first. */
  const results = new Map<string, Result>();

  function readTimes({ hooks }: Registration, isKept?: boolean): Exclude<CacheOption, boolean> {
    const cache = hooks.cache ?? appCache;
    if (typeof cache === 'object') return cache;
    return cache || isKept ? {} : { gcTime: 0 };
  }

  function use(result: Result): Result {
    result.usedAt = Date.now();
    results.delete(result.key);
    results.set(result.key, result);
    return result;
  }

  function drop(result: Result | undefined): void {
    if (!result || results.get(result.key) !== result) return;
    results.delete(result.key);
    result.loading?.controller.abort();
  }

  function find(node: Registration, page: RouteMatch): Result | undefined {
    const result = results.size ? results.get(toKey(node, page)) : undefined;
    if (result && (isHeld(result) || Date.now() < result.usedAt + result.gcTime))
      return use(result);
    return void drop(result);
  }

  function open(node: Registration, page: RouteMatch, isKept?: boolean): Result {
    const key = toKey(node, page);
    const result =
      find(node, page) ?? use({ key, name: node.name, staleAt: 0, usedAt: 0, gcTime: 0 });
    result.gcTime ||= readTimes(node, isKept).gcTime ?? GC_TIME_MS;
    if (results.size > MAX_RESULTS) drop(results.values().next().value);
    return result;
  }

  return {
    find,
    open,
    drop,
    keep(node, page, value) {
      const { staleTime = 0, gcTime } = readTimes(node);
      if (node.hooks['~follow'] || (gcTime === 0 && !find(node, page))) return;
      Object.assign(open(node, page), { value, staleAt: Date.now() + staleTime });
    },
    dropAll: (names) => results.forEach((result) => names.includes(result.name) && drop(result)),
    touch(data) {
      if (!results.size) return;
      for (const result of [...results.values()]) {
        if (result.name in data && result.value === data[result.name]) use(result);
      }
    },
  };
}
