import { getOwn, isSameJson, type Values } from '../../routes/json.js';
import type { RouteMatch, RoutingState } from '../../state/types.js';
import { andThen, whenAll } from '../hooks/maybePromise.js';
import { staysOn } from '../hooks/registry.js';
import type { HookRun, Loaded, MaybePromise, Registration } from '../hooks/types.js';
import { isFresh, readDeps } from './results.js';
import { runLoader, type Answer, type DataContext } from './runLoader.js';

/** The page that is showing, and what is known of its data's age. */
export interface ShownData extends Pick<Loaded, 'stamp' | 'stale'> {
  page: RoutingState | null;
}

/** What the page that is showing has from this loader, if that holds for `to` too. */
export function findShown(node: Registration, to: RouteMatch, page: RoutingState | null): unknown {
  const value = staysOn(node, to, page) ? getOwn(page!.data, node.name) : undefined;
  const isSame = value !== undefined && isSameJson(readDeps(node, to), readDeps(node, page!));
  return isSame ? value : undefined;
}

/** Waits for a preload that is running, and else for the loader itself. */
function joinOrRun(
  context: DataContext,
  node: Registration,
  run: HookRun,
  shown: unknown,
): MaybePromise<Answer> {
  const loading = !node.hooks['~follow'] && context.results.find(node, run.to)?.loading;
  return andThen(loading ? loading.value : undefined, (value) =>
    value !== undefined || run.signal.aborted ? { value } : runLoader(context, node, run, shown),
  );
}

/** Asks for every loader's answer, side by side. */
function collect(
  { freshness }: DataContext,
  { covering }: HookRun,
  stale: string[],
  ask: (node: Registration) => MaybePromise<Answer>,
): MaybePromise<Loaded> {
  const stamp = freshness.now();
  const loaders = covering.filter(({ hooks }) => hooks.load);
  return andThen(whenAll(loaders.map(ask)), (answers) => {
    const data: Values = Object.fromEntries(
      answers.flatMap(({ value }, at) => (value === undefined ? [] : [[loaders[at]!.name, value]])),
    );
    const failed = answers.filter(({ error }) => error);
    // An error that has cost the page its data is the one that a view must show.
    const error = (failed.find(({ value }) => value === undefined) ?? failed[0])?.error ?? null;
    return { data, error, stamp, stale };
  });
}

/** A page's data: from the page that is showing, else from a kept result, else from the loader. */
export function loadPage(
  context: DataContext,
  run: HookRun,
  from: ShownData,
): MaybePromise<Loaded> {
  const stale: string[] = [];
  return collect(context, run, stale, (node) => {
    const shown = findShown(node, run.to, from.page);
    const isCarried = shown !== undefined && !context.freshness.isOutdated(node.name, from.stamp);
    if (isCarried && !from.stale.includes(node.name)) return { value: shown };

    const kept = context.results.find(node, run.to);
    if (!isCarried && kept?.value === undefined) return joinOrRun(context, node, run, shown);
    if (isCarried || !isFresh(kept!)) stale.push(node.name);
    // A refresh may bring a newer value while the page waits for its other loaders.
    return {
      get value() {
        return kept?.value === undefined ? shown : kept.value;
      },
    };
  });
}

/** The data of the page that is showing, with what is stale or out of date loaded again. */
export function refreshPage(
  context: DataContext,
  run: HookRun,
  { page, stamp, stale }: ShownData,
): MaybePromise<Loaded> {
  return collect(context, run, [], (node) => {
    const shown = getOwn(page!.data, node.name);
    if (stale.includes(node.name) || context.freshness.isOutdated(node.name, stamp)) {
      return joinOrRun(context, node, run, shown);
    }
    return shown === undefined ? { error: page!.error } : { value: shown };
  });
}
