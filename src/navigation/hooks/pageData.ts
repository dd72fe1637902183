import type { Values } from '../../routes/json.js';
import type { RoutingState } from '../../state/types.js';
import { andThen } from './maybePromise.js';
import { staysOn, type Registration } from './registry.js';
import { runGuards, runLoaders, type Loaded } from './runHooks.js';
import type { HookContext, LoadContext, MaybePromise } from './types.js';

const PRELOAD_LIFETIME_MS = 30_000;

interface Preload {
  loaded: MaybePromise<Loaded | undefined>;
  expires: number;
  /** Dropped once the loaders are done, as there is nothing left to abort. */
  controller?: AbortController | undefined;
}

/** Decides which loaders must run: those whose result neither the page nor a preload holds. */
export interface PageData {
  load(
    covering: Registration[],
    context: LoadContext,
    page: RoutingState | null,
  ): MaybePromise<Loaded>;
  preload(covering: Registration[], context: HookContext, page: RoutingState | null): Promise<void>;
  /** Drops the preloads, and forgets the page's results for the names in `stale`. */
  invalidate(stale: string[]): void;
  /** A page was committed or travelled to. */
  reset(): void;
}

export function createPageData(): PageData {
  const preloads = new Map<string, Preload>();
  let staleNames: string[] = [];
  const keyOf = ({ to: { location } }: HookContext): string => location.pathname + location.search;

  function findPreload(context: HookContext): Preload | undefined {
    const found = preloads.get(keyOf(context));
    return found && found.expires > Date.now() ? found : undefined;
  }

  function findKnown(
    covering: Registration[],
    { to }: HookContext,
    page: RoutingState | null,
  ): Values {
    if (page?.location.search !== to.location.search) return {};
    const isFresh = (name: string): boolean =>
      !staleNames.includes(name) &&
      covering.some((node) => node.name === name && staysOn(node, to, page));
    return Object.fromEntries(Object.entries(page.data).filter(([name]) => isFresh(name)));
  }

  function invalidate(stale: string[]): void {
    staleNames.push(...stale);
    for (const { controller } of preloads.values()) controller?.abort();
    preloads.clear();
  }

  return {
    invalidate,
    reset() {
      staleNames = [];
      if (preloads.size) invalidate([]);
    },
    load: (covering, context, page) =>
      andThen(findPreload(context)?.loaded, (preloaded) =>
        runLoaders(context.signal.aborted ? [] : covering, context, {
          ...findKnown(covering, context, page),
          ...preloaded?.data,
        }),
      ),
    async preload(covering, given, page) {
      let preload = findPreload(given);
      if (!preload) {
        const controller = new AbortController();
        const context = { ...given, signal: controller.signal };
        const loaded = andThen(runGuards(covering, context), (verdict) =>
          verdict === true && !context.signal.aborted
            ? runLoaders(covering, context, findKnown(covering, context, page))
            : undefined,
        );
        preload = { loaded, controller, expires: Date.now() + PRELOAD_LIFETIME_MS };
        preloads.set(keyOf(context), preload);
      }
      // Unwrapped, so that the navigation which follows can commit synchronously.
      preload.loaded = await preload.loaded;
      preload.controller = undefined;
      if (!preload.loaded) preload.expires = 0;
    },
  };
}
