import { useContext, useMemo, type JSXElementConstructor, type ReactElement } from 'react';
import { getView } from '../../navigation/view.js';
import { fail } from '../../routes/RoutingError.js';
import type { RoutingState } from '../../state/types.js';
import { getContexts } from '../context.js';
import { CodeLoader, registerCode } from './codeLoading.js';
import { createImport } from './createImport.js';
import { isComponent } from './isComponent.js';
import { isSamePage } from './isSamePage.js';
import type { Lazy } from './types.js';

/** A view whose code loads beside its page's loaders. If the import fails, it is tried again. */
export function lazyView<Props extends object = object>(
  importView: () => PromiseLike<{ default: JSXElementConstructor<Props> }>,
): (props: Props) => ReactElement {
  if (typeof importView !== 'function') {
    const fix = "Write lazyView(() => import('./Page'))";
    fail('INVALID_PARAM', 'a function for lazyView', importView, fix);
  }
  const code = createImport(async (): Promise<JSXElementConstructor<Props>> => {
    const View = (await importView())?.default;
    const fix = "Export the view as the module's default";
    if (!isComponent(View)) fail('INVALID_PARAM', "a component from lazyView's import", View, fix);
    return View;
  });
  /** The page that has shown each failure. */
  const shownOn = new WeakMap<object, RoutingState>();

  function LazyView(props: Props): ReactElement {
    const slice = useContext(getContexts().Branch)?.slice;
    const view = useContext(getContexts().Scope)?.view;
    const { value: View, failure } = code;
    // The same element, so that the view renders only when its props change.
    const element = useMemo(() => View && <View {...props} />, [View, props]);
    if (element) return element;

    // Time travel, or a view that no route names, gets here with no navigation having asked.
    const asker = slice && view && { page: slice, reportError: view.reportError };
    if (!failure) throw code.loadOnce(asker);
    if (slice && !shownOn.has(failure)) shownOn.set(failure, slice);
    throw slice && !isSamePage(slice, shownOn.get(failure)) ? code.load(asker) : failure.error;
  }

  const lazy: Lazy = {
    load: code.load,
    loadOnce: (page, routing) => code.loadOnce({ page, reportError: getView(routing).reportError }),
    register: (node, isLayout) => registerCode(isLayout ? node.nodes : [node], code.load),
    Loader: CodeLoader,
  };
  return Object.assign(LazyView, { '~lazy': lazy });
}
