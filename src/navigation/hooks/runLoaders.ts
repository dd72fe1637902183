import type { Values } from '../../routes/json.js';
import { isNavigationAction } from '../../state/requestActions.js';
import { toRouteError } from '../../state/toRouteError.js';
import type { RouteError } from '../../state/types.js';
import { andThen, isPromise } from './maybePromise.js';
import type { HookRun, Loaded, MaybePromise, Registration } from './types.js';

type Result = { value: unknown; error?: undefined } | { value?: undefined; error: RouteError };

function runLoader({ hooks }: Registration, run: HookRun): MaybePromise<Result> {
  const result = run.call<Result>(
    (context) => andThen(hooks.load!(context), (value) => ({ value })),
    (thrown) => (isNavigationAction(thrown) ? { value: thrown } : { error: toRouteError(thrown) }),
  );
  return andThen(result, (settled) => {
    // At once, because the other loaders' results are of no use now.
    if (isNavigationAction(settled.value)) run.redirect(settled.value);
    return settled;
  });
}

/** Runs the loaders side by side, except those whose result is in `known`. */
export function runLoaders(run: HookRun, known: Values): MaybePromise<Loaded> {
  const loaders = run.covering.filter(({ hooks }) => hooks.load);
  const results = loaders.map((node) =>
    Object.hasOwn(known, node.name) || run.signal.aborted
      ? { value: known[node.name] }
      : runLoader(node, run),
  );
  const all = results.some(isPromise) ? Promise.all(results) : (results as Result[]);
  return andThen(all, (settled: Result[]) => ({
    // `null` for no result keeps the key through JSON, so a client knows that the loader ran.
    data: Object.fromEntries(
      settled.flatMap(({ value, error }, position) =>
        error ? [] : [[loaders[position]!.name, value ?? null]],
      ),
    ),
    error: settled.find(({ error }) => error)?.error ?? null,
  }));
}
