import { Component, type ReactNode } from 'react';
import { toRouteError } from '../../state/toRouteError.js';
import type { RouteError, RoutingState } from '../../state/types.js';
import { getContexts, type Scope } from '../context.js';
import { isSamePage } from './isSamePage.js';
import type { ViewMatch } from './types.js';

interface Props {
  scope: Scope;
  match: ViewMatch;
  children: ReactNode;
}

interface State {
  caught?: { thrown: unknown; error: RouteError } | null;
  slice?: RoutingState;
}

/** Shows the not-found or error view in place of a view, until a navigation or fresh data. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { caught: { thrown, error: toRouteError(thrown) } };
  }

  static getDerivedStateFromProps({ match: { slice } }: Props, state: State): State | null {
    return isSamePage(slice, state.slice) ? null : { slice, caught: null };
  }

  override render(): ReactNode {
    const { scope, match, children } = this.props;
    const { notFound: NotFound, error: ErrorView } = match.nearest;
    const { caught } = this.state;
    const error = match.error ?? caught?.error;
    const view =
      error?.status === 404 && NotFound ? (
        <NotFound params={match.slice.params} />
      ) : (
        error && ErrorView && <ErrorView error={error} />
      );

    const { Provider } = getContexts().Scope;
    if (view) return <Provider value={{ ...scope, error }}>{view}</Provider>;
    if (caught) throw caught.thrown;
    return children;
  }
}
