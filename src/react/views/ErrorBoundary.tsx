import { Component, type JSXElementConstructor, type ReactNode } from 'react';
import { toRouteError } from '../../state/toRouteError.js';
import type { RouteError, RoutingState } from '../../state/types.js';
import { getContexts, type Scope } from '../context.js';
import type { ErrorViewProps } from './types.js';

interface Props {
  scope: Scope;
  slice: RoutingState;
  /** The slice's error, if this is the view that it replaces. */
  error: RouteError | null;
  ErrorView: JSXElementConstructor<ErrorViewProps>;
  children: ReactNode;
}

interface State {
  thrown?: RouteError | null;
  slice?: RoutingState;
}

/** Shows the error view in place of a view, until the next navigation or fresh data. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { thrown: toRouteError(error) };
  }

  static getDerivedStateFromProps({ slice }: Props, state: State): State | null {
    const isSamePage = slice.location === state.slice?.location && slice.data === state.slice.data;
    return isSamePage ? null : { slice, thrown: null };
  }

  override render(): ReactNode {
    const { scope, ErrorView, children } = this.props;
    const error = this.props.error ?? this.state.thrown;
    if (!error) return children;

    const { Provider } = getContexts().Scope;
    return (
      <Provider value={{ ...scope, error }}>
        <ErrorView error={error} />
      </Provider>
    );
  }
}
