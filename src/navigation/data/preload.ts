import { andThen, whenAll } from '../hooks/maybePromise.js';
import { runGuards } from '../hooks/runGuards.js';
import type { HookRun, MaybePromise, Registration } from '../hooks/types.js';
import { isFresh, type Hold } from './results.js';
import { runLoader, type DataContext } from './runLoader.js';

export interface PreloadOptions {
  /** The results are fresh until this is aborted. */
  signal?: AbortSignal | undefined;
  /** They are kept results even if the cache is off. Loaders with `cache: false` are skipped. */
  isKept?: boolean | undefined;
}

export interface Preload {
  hold: Hold;
  /** The results are kept even if the cache is off, and the hold doesn't make them fresh. */
  isKept: boolean | undefined;
  /** Makes a run of the page's hooks, which this controller aborts. */
  createRun(controller: AbortController): HookRun;
  loadCode(): Promise<unknown> | undefined;
  /** Whether the page that is showing has this loader's data already. */
  isShown(node: Registration): boolean;
}

/** Each loader has a run of its own, so that a result can be dropped and its neighbour kept. */
function preloadResult(
  context: DataContext,
  node: Registration,
  { hold, isKept, createRun }: Preload,
): MaybePromise<unknown> {
  const { results } = context;
  const controller = new AbortController();
  const run = createRun(controller);
  const result = results.open(node, run.to, isKept);
  const hasValue = isKept ? result.value !== undefined : isFresh(result);
  if (!isKept) result.hold = hold;
  hold.controller.signal.addEventListener('abort', () => {
    if (result.hold === hold && !result.gcTime) results.drop(result);
  });
  if (hasValue || result.loading) return result.loading?.value;

  const loading = (result.loading = { controller, value: undefined as MaybePromise<unknown> });
  return (loading.value = andThen(runLoader(context, node, run), ({ value }) => {
    // A failure leaves an older value as stale as it was.
    if (value === undefined) result.hold = undefined;
    if (result.value === undefined) results.drop(result);
    result.loading = undefined;
    return value;
  }));
}

/** Runs a page's guards and, if they pass, loads its code and its data. */
export function preloadPage(context: DataContext, preload: Preload): MaybePromise<unknown> {
  const run = preload.createRun(preload.hold.controller);
  return andThen(runGuards(run), (verdict) => {
    if (verdict.type === 'thrown' && !run.signal.aborted)
      context.reportError(verdict.error, run.to);
    if (verdict.type !== 'allowed' || run.signal.aborted) return;
    const isWanted = (node: Registration): boolean =>
      !!node.hooks.load &&
      !(preload.isKept && node.hooks.cache === false) &&
      !preload.isShown(node);
    return whenAll([
      preload.loadCode(),
      ...run.covering.filter(isWanted).map((node) => preloadResult(context, node, preload)),
    ]);
  });
}
