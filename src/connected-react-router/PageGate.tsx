import type { ComponentType, Context, ReactElement, ReactNode } from 'react';
import * as ReactRouter from 'react-router';
import type { History4, Location4 } from '../react-router-5/types.js';
import type { Bridge } from './bridge/createBridge.js';
import { warnOfOwnRouter } from './devModeChecks/warnOfOwnRouter.js';

interface Props {
  bridge: Bridge;
  history: History4;
  children?: ReactNode;
}

/** What React Router 4.3 and 5 export. The types that are installed here are a later version's. */
interface OldExports {
  Router: ComponentType<{ history: History4; children: ReactNode }>;
  Route: ComponentType<{ location?: Location4; computedMatch?: object; render(): ReactNode }>;
}

type RouterContext = Context<{ history: History4; location: Location4 } | undefined>;

/** A `Router` on the app's history, whose routes see only locations that the routing has let in. */
export function GatedRouter({ bridge, history, children }: Props): ReactElement {
  const Router = ReactRouter.Router as object as OldExports['Router'];
  const Route = ReactRouter.Route as object as OldExports['Route'];

  function renderPage(): ReactNode {
    const location = bridge.getLocation();
    if (!location) return null;
    const match = { path: '/', url: '/', params: {}, isExact: location.pathname === '/' };
    return <Route location={location} computedMatch={match} render={() => children ?? null} />;
  }

  // The outer route renders again whenever the router hears of a move.
  return (
    <Router history={history}>
      <Route render={renderPage} />
    </Router>
  );
}

/** The same for `omitRouter`, below a `Router` of the app's. */
export function GatedOutlet({ bridge, history, children }: Props): ReactElement {
  // Not by name, as a bundler refuses an import that React Router 4.3 lacks.
  const Outer = Reflect.get(ReactRouter, '__RouterContext') as RouterContext | undefined;

  function renderPage(outer?: { history: History4; location: Location4 }): ReactElement {
    const location = bridge.getLocation();
    if (!location) return <></>;
    if (Outer && outer?.history === history) {
      const value = bridge.isShared() ? { ...outer, location } : outer;
      return <Outer.Provider value={value}>{children}</Outer.Provider>;
    }
    if (process.env.NODE_ENV !== 'production') warnOfOwnRouter(bridge);
    return <>{children}</>;
  }

  return Outer ? <Outer.Consumer>{renderPage}</Outer.Consumer> : renderPage();
}
