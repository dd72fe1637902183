import { useMemo, type ReactElement, type ReactNode } from 'react';
import { getView } from '../navigation/view.js';
import type { Routing } from '../navigation/types.js';
import { getContexts, type Scope } from './context.js';
import { useServedSlice } from './useServedSlice.js';

interface RoutingProviderProps {
  routing: Routing;
  children?: ReactNode;
}

/** Gives links, hooks and views their routing. It goes inside react-redux's `Provider`. */
export function RoutingProvider({ routing, children }: RoutingProviderProps): ReactElement {
  const { Provider } = getContexts().Scope;
  const scope = useMemo(
    (): Scope => ({
      routing,
      view: getView(routing),
      gate: { holds: 0, waiting: new Set() },
      mountedViews: new Set(),
      viewportPreloads: new Set(),
      subscriptions: new WeakMap(),
      getOwnSlice: (slice) => slice,
      depth: 0,
    }),
    [routing],
  );
  const servedSlice = useServedSlice(scope.view);
  const value = useMemo(() => ({ ...scope, servedSlice }), [scope, servedSlice]);
  return <Provider value={value}>{children}</Provider>;
}
