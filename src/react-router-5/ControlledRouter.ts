import type { ComponentClass, ReactNode } from 'react';
import { Router } from 'react-router';
import type { History4, Location4 } from './types.js';

interface Props {
  history: History4;
  location: Location4;
  children?: ReactNode;
}

interface State {
  location: Location4;
}

/** The types that are installed here are a later version's. */
const Router5 = Router as object as ComponentClass<Props, State>;

/**
 * React Router 5's `Router`, with its location from a prop. By itself it hears of a move only
 * after the store's subscribers have, so the old page would render with the new page's state.
 */
export class ControlledRouter extends Router5 {
  static override getDerivedStateFromProps({ location }: Props): State {
    return { location };
  }

  /** Its own listener has nothing to add. */
  override shouldComponentUpdate(props: Props): boolean {
    return props !== this.props;
  }
}
