import { isSameJson, type Values } from '../../routes/json.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';
import { andThen } from './maybePromise.js';
import { staysOn } from './registry.js';
import { runGuards } from './runGuards.js';
import { runLoaders } from './runLoaders.js';
import type { HookRun, Loaded, MaybePromise, Registration } from './types.js';

const PRELOAD_LIFETIME_MS = 30_000;

interface Preload {
  /** `undefined` if a hook refused or redirected. */
  loaded: MaybePromise<Loaded | undefined>;
  expires: number;
  /** Dropped once the loaders are done, as there is nothing left to abort. */
  controller?: AbortController | undefined;
}

interface PreloadWork {
  createRun(controller: AbortController): HookRun;
  /** Called once the guards have passed. */
  loadCode(): Promise<unknown> | undefined;
}

/** Decides which loaders must run: those whose result neither the page nor a preload holds. */
export interface PageData {
  load(run: HookRun, page: RoutingState | null): MaybePromise<Loaded>;
  preload(to: RouteMatch, page: RoutingState | null, work: PreloadWork): Promise<void>;
  /** Drops the preloads, and forgets the page's results for the names in `stale`. */
  invalidate(stale: string[]): void;
  /** A page was committed or travelled to. */
  reset(): void;
}

function hasSameDeps({ hooks }: Registration, to: RouteMatch, page: RouteMatch): boolean {
  if (!hooks.deps) return to.location.search === page.location.search;
  const read = ({ params, query }: RouteMatch): unknown => hooks.deps!({ params, query });
  return isSameJson(read(to), read(page));
}

export function createPageData(): PageData {
  const preloads = new Map<string, Preload>();
  const staleNames = new Set<string>();
  const keyOf = ({ location }: RouteMatch): string => location.pathname + location.search;

  function findPreload(to: RouteMatch): Preload | undefined {
    const found = preloads.get(keyOf(to));
    return found && found.expires > Date.now() ? found : undefined;
  }

  function findKnown({ covering, to }: HookRun, page: RoutingState | null): Values {
    const isFresh = (node: Registration): boolean =>
      !!node.hooks.load &&
      Object.hasOwn(page!.data, node.name) &&
      !staleNames.has(node.name) &&
      staysOn(node, to, page) &&
      hasSameDeps(node, to, page!);
    const fresh = page ? covering.filter(isFresh) : [];
    return Object.fromEntries(fresh.map(({ name }) => [name, page!.data[name]]));
  }

  function invalidate(stale: string[]): void {
    for (const name of stale) staleNames.add(name);
    for (const { controller } of preloads.values()) controller?.abort();
    preloads.clear();
  }

  return {
    invalidate,
    reset() {
      if (staleNames.size) staleNames.clear();
      if (preloads.size) invalidate([]);
    },
    load(run, page) {
      const known = findKnown(run, page);
      return andThen(findPreload(run.to)?.loaded, (preloaded) =>
        runLoaders(run, { ...known, ...preloaded?.data }),
      );
    },
    async preload(to, page, { createRun, loadCode }) {
      let preload = findPreload(to);
      let loadingCode = preload && loadCode();
      if (!preload) {
        const controller = new AbortController();
        const run = createRun(controller);
        const known = findKnown(run, page);
        const loaded = andThen(runGuards(run), (verdict) => {
          if (verdict.type !== 'allowed' || run.signal.aborted) return undefined;
          loadingCode = loadCode();
          return andThen(runLoaders(run, known), (it) => (run.signal.aborted ? undefined : it));
        });
        preload = { loaded, controller, expires: Date.now() + PRELOAD_LIFETIME_MS };
        preloads.set(keyOf(to), preload);
      }
      // Unwrapped, so that the navigation which follows can commit synchronously.
      preload.loaded = await preload.loaded;
      preload.controller = undefined;
      if (!preload.loaded) preload.expires = 0;
      await loadingCode;
    },
  };
}
