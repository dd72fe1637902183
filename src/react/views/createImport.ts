import type { Asker } from '../../navigation/hooks/types.js';
import type { Report } from '../../navigation/hooks/report.js';
import type { RouteMatch } from '../../state/types.js';

interface Failure {
  error: unknown;
}

/** An import that every routing shares, and that is tried again after it has failed. */
export interface Import<Value> {
  value?: Value;
  /** How the last attempt failed. It is absent while another runs. */
  failure?: Failure | undefined;
  /** Gives a promise, which never rejects, unless the value is there already. */
  load(asker: Asker | undefined): Promise<Failure | undefined> | undefined;
  /** As `load`, but it never tries again after a failure, so a render may call it. */
  loadOnce(asker: Asker | undefined): Promise<unknown> | undefined;
}

export function createImport<Value>(importValue: () => Promise<Value>): Import<Value> {
  /** Each routing that waits hears of a failure once, for the page that it asked for last. */
  const waiting = new Map<Report, RouteMatch>();
  let loading: Promise<Failure | undefined> | undefined;
  let requests = 0;

  async function attempt(mayRetry: boolean): Promise<Failure | undefined> {
    const request = requests;
    try {
      result.value = await importValue();
    } catch (error) {
      // A click that came while a preload was failing gets an attempt of its own.
      if (mayRetry && request !== requests) return attempt(false);
      result.failure = { error };
    }
    const { failure } = result;
    const listeners = [...waiting];
    waiting.clear();
    loading = undefined;
    if (failure) for (const [reportError, page] of listeners) reportError(failure.error, page);
    return failure;
  }

  const result: Import<Value> = {
    load(asker) {
      if (result.value) return undefined;
      requests++;
      result.failure = undefined;
      if (asker) waiting.set(asker.reportError, asker.page);
      return (loading ??= attempt(true));
    },
    loadOnce: (asker) => (result.failure ? undefined : (loading ?? result.load(asker))),
  };
  return result;
}
