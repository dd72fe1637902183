import { isJson, isSameJson } from '../../routes/json.js';
import { isNavigationAction } from '../../state/requestActions.js';
import { toRouteError } from '../../state/toRouteError.js';
import type { RouteError } from '../../state/types.js';
import { andThen } from '../hooks/maybePromise.js';
import type { Report } from '../hooks/report.js';
import type { HookRun, MaybePromise, Registration } from '../hooks/types.js';
import type { Freshness } from './freshness.js';
import type { Results } from './results.js';

/** The user may no longer see the record, or it is gone, so its old data must go too. */
const GONE = [401, 403, 404, 410];

export interface DataContext {
  results: Results;
  freshness: Freshness;
  reportError: Report;
}

/** It has both if the loader failed and its old data stays, and neither if it was called off. */
export interface Answer {
  value?: unknown;
  error?: RouteError | null;
}

/** Runs one loader, and keeps its result. `shown` is what the page has from it already. */
export function runLoader(
  { results, freshness, reportError }: DataContext,
  node: Registration,
  run: HookRun,
  shown?: unknown,
): MaybePromise<Answer> {
  const { to, signal } = run;
  const stamp = freshness.now();

  function accept(given: unknown): Answer {
    // `null` for no result keeps the key through JSON, so a client knows that the loader ran.
    const value =
      isJson(shown) && isJson(given) && isSameJson(shown, given) ? shown : (given ?? null);
    if (!freshness.isOutdated(node.name, stamp)) results.keep(node, to, value);
    return { value };
  }

  function recover(thrown: unknown): Answer {
    const error = toRouteError(thrown);
    // An error with no status is more likely a bug than an answer of the API.
    reportError(thrown, to, Object(thrown).status == null);
    if (GONE.includes(error.status!)) {
      results.drop(results.find(node, to));
      return { error };
    }
    // The page's next navigation or reload tries again.
    if (shown !== undefined) freshness.outdate(node.name);
    return { value: shown, error };
  }

  const outcome = run.call<[given: unknown, isThrown?: true]>(
    (context) => andThen(node.hooks.load!(context), (given) => [given]),
    (thrown) => [thrown, true],
  );
  return andThen(outcome, ([given, isThrown]) => {
    if (signal.aborted) return {};
    if (!isNavigationAction(given)) return isThrown ? recover(given) : accept(given);
    results.drop(results.find(node, to));
    // At once, because the other loaders' results are of no use now.
    run.redirect(given);
    return {};
  });
}
