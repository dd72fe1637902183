import { createContext, useContext, type Context } from 'react';
import type { Routing } from '../navigation/types.js';
import type { RoutingView } from '../navigation/view.js';
import { fail } from '../routes/RoutingError.js';
import type { RouteError, RoutingState } from '../state/types.js';
import type { PageGate } from './page/pageGate.js';
import type { Screen, ViewEntry } from './views/types.js';

/** Where a component stands. It keeps its identity for as long as the view around it is mounted. */
export interface Scope {
  routing: Routing;
  view: RoutingView;
  gate: PageGate;
  /** The views of each `RouteViews` that is mounted, for links that preload. */
  mountedViews: Set<readonly ViewEntry[]>;
  /** The slice as this place sees it. A view that was left goes on seeing its own page. */
  see(slice: RoutingState): RoutingState;
  /** The node whose view this is. Absent outside the views, and `null` where no route matches. */
  name?: string | null;
  /** How many views lie around this place. */
  depth: number;
  /** What an error view is showing. */
  error?: RouteError;
}

interface Contexts {
  Scope: Context<Scope | null>;
  Screen: Context<Screen | null>;
  /** 0 in a view that is kept alive out of sight, and a new number each time that it returns. */
  Visit: Context<number>;
}

const CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/react');

/** One set for each copy of React, made on first use and shared by the ESM and CommonJS builds. */
export function getContexts(): Contexts {
  const host = globalThis as { [CONTEXTS]?: WeakMap<object, Contexts> };
  const byReact = (host[CONTEXTS] ??= new WeakMap());
  if (!byReact.has(createContext)) {
    byReact.set(createContext, {
      Scope: createContext<Scope | null>(null),
      Screen: createContext<Screen | null>(null),
      Visit: createContext(1),
    });
  }
  return byReact.get(createContext)!;
}

export function refuseOutside(component: string): never {
  return fail('NOT_STARTED', `a <${component}> above`, undefined, 'Render this inside one');
}

export function useScope(): Scope {
  return useContext(getContexts().Scope) ?? refuseOutside('RoutingProvider');
}

export function useVisit(): number {
  return useContext(getContexts().Visit);
}
