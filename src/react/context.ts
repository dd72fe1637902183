import { createContext, useContext, type Context } from 'react';
import type { Store } from 'redux';
import type { Routing } from '../navigation/types.js';
import type { RoutingView } from '../navigation/view.js';
import { RoutingError } from '../routes/RoutingError.js';
import type { RouteError, RoutingState } from '../state/types.js';
import type { PageGate } from './page/pageGate.js';
import type { Branch, ViewIndex } from './views/types.js';

export type Subscribe = (listener: () => void) => () => void;

/** What a component knows of the routing, and of the view that it is rendered in. */
export interface Scope {
  routing: Routing;
  view: RoutingView;
  gate: PageGate;
  /** The views of each `RouteViews` that is mounted, for links that preload. */
  mountedViews: Set<ViewIndex[]>;
  /** The preloads that links in the viewport have under way. */
  viewportPreloads: Set<Promise<unknown>>;
  /** How to subscribe to the slice of a store. */
  subscriptions: WeakMap<Store, Subscribe>;
  /** While React hydrates, the slice that the server rendered, if the store has moved on from it. */
  servedSlice?: RoutingState | undefined;
  /** The slice itself or, in a view that the user has left, the last one that the view showed. */
  getOwnSlice(slice: RoutingState): RoutingState;
  /** The node whose view this is. Absent outside the views, and `null` where no route matches. */
  name?: string | null;
  /** How many views lie around the component. */
  depth: number;
  /** What an error view is showing. */
  error?: RouteError;
}

interface Contexts {
  Scope: Context<Scope | null>;
  Branch: Context<Branch | null>;
  /** 0 in a view that is kept alive and hidden, and a new number each time that it returns. */
  Visit: Context<number>;
}

const CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/react');

/** One set for each copy of React, made on first use and shared by the ESM and CommonJS builds. */
export function getContexts(): Contexts {
  const host = globalThis as { [CONTEXTS]?: WeakMap<object, Contexts> };
  const byReact = (host[CONTEXTS] ??= new WeakMap());
  let contexts = byReact.get(createContext);
  if (!contexts) {
    contexts = {
      Scope: createContext<Scope | null>(null),
      Branch: createContext<Branch | null>(null),
      Visit: createContext(1),
    };
    byReact.set(createContext, contexts);
  }
  return contexts;
}

export function refuseOutside(component: string): never {
  throw new RoutingError(
    'NOT_STARTED',
    `Expected a <${component}> above this component, but found none. Render it inside one.`,
  );
}

export function useScope(): Scope {
  return useContext(getContexts().Scope) ?? refuseOutside('RoutingProvider');
}

export function useVisit(): number {
  return useContext(getContexts().Visit);
}
