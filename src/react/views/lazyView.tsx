import { useContext, useMemo, type JSXElementConstructor, type ReactElement } from 'react';
import { fail } from '../../routes/RoutingError.js';
import type { RoutingState } from '../../state/types.js';
import { getContexts } from '../context.js';
import { CodeLoader, registerCode } from './codeLoading.js';
import { isComponent } from './isComponent.js';
import { isSamePage } from './isSamePage.js';
import type { Lazy } from './types.js';

interface Failure {
  error: unknown;
  /** The page that has shown it. */
  shownOn?: RoutingState | undefined;
}

/** A view whose code loads beside its page's loaders. If the import fails, it is tried again. */
export function lazyView<Props extends object = object>(
  importView: () => PromiseLike<{ default: JSXElementConstructor<Props> }>,
): (props: Props) => ReactElement {
  if (typeof importView !== 'function') {
    const fix = "Write lazyView(() => import('./Page'))";
    fail('INVALID_PARAM', 'a function for lazyView', importView, fix);
  }
  let Loaded: JSXElementConstructor<Props> | undefined;
  let loading: Promise<void> | undefined;
  let failure: Failure | undefined;
  let requests = 0;

  async function attempt(mayRetry: boolean): Promise<void> {
    const request = requests;
    try {
      const View = (await importView())?.default;
      const fix = "Export the view as the module's default";
      if (!isComponent(View))
        fail('INVALID_PARAM', "a component from lazyView's import", View, fix);
      Loaded = View;
    } catch (error) {
      // A click that came while a preload was failing gets an attempt of its own.
      if (mayRetry && request !== requests) return attempt(false);
      failure = { error };
    }
  }

  function load(): Promise<void> | undefined {
    if (Loaded) return undefined;
    requests++;
    failure = undefined;
    return (loading ??= attempt(true).then(() => (loading = undefined)));
  }

  const loadOnce = (): Promise<void> | undefined => (failure ? undefined : (loading ?? load()));

  function LazyView(props: Props): ReactElement {
    const slice = useContext(getContexts().Branch)?.slice;
    const View = Loaded;
    // The same element, so that the view renders only when its props change.
    const element = useMemo(() => View && <View {...props} />, [View, props]);
    if (element) return element;

    // Time travel, or a view that no route names, gets here with no navigation having asked.
    if (!failure) throw loadOnce();
    failure.shownOn ??= slice;
    throw slice && !isSamePage(slice, failure.shownOn) ? load() : failure.error;
  }

  const lazy: Lazy = {
    load,
    loadOnce,
    register: (node, isLayout) => registerCode(isLayout ? node.nodes : [node], load),
    Loader: CodeLoader,
  };
  return Object.assign(LazyView, { '~lazy': lazy });
}
