import { Component, PureComponent, type Context, type ReactElement, type ReactNode } from 'react';
import { ReactReduxContext } from 'react-redux';
import type { RoutingStore } from '../navigation/types.js';
import type { History4 } from '../react-router-5/types.js';
import { fail } from '../routes/RoutingError.js';
import { createBridge, type Bridge } from './bridge/createBridge.js';
import { getBridge } from './bridge/getBridge.js';
import { warnOfHistory5 } from './devModeChecks/warnOfHistory5.js';
import { warnOfSecondStore } from './devModeChecks/warnOfSecondStore.js';
import { GatedOutlet, GatedRouter } from './PageGate.js';
import type { StateCompareFunction } from './types.js';

export interface ConnectedRouterProps<S = unknown> {
  history: History4<S>;
  /** The context that was given to react-redux's `Provider`, if it isn't the default one. */
  context?: typeof ReactReduxContext | Context<NonNullable<ContextValue>> | undefined;
  /** Dispatches no `LOCATION_CHANGE` for the first location. */
  noInitialPop?: boolean | undefined;
  /** Leaves the history alone when time travel changes the slice. */
  noTimeTravelDebugging?: boolean | undefined;
  /** Renders no `Router`, for an app that has one further up. */
  omitRouter?: boolean | undefined;
  /** Whether two entry states are the same, so that time travel between them writes nothing. */
  stateCompareFunction?: StateCompareFunction | undefined;
  children?: ReactNode;
}

type ContextValue = typeof ReactReduxContext extends Context<infer Value> ? Value : never;
type ConnectionProps = ConnectedRouterProps & { store: RoutingStore };

/** A class, because react-redux 6 and React Router 4.3 run on a React with no hooks. */
class Connection extends PureComponent<ConnectionProps> {
  private bridge: Bridge | undefined;
  private cleanups: (() => void)[] = [];
  private firstLocation: unknown;

  constructor(props: ConnectionProps) {
    super(props);
    // Now, because a child may redirect as it mounts, and a server mounts nothing. But whether
    // another store stays or is being replaced shows only once React has committed.
    if (!getBridge(props.history).isTaken(props.store)) this.connect();
  }

  private connect(): Bridge {
    const { history, store, noInitialPop } = this.props;
    const own = getBridge(history);
    if (process.env.NODE_ENV !== 'production') {
      warnOfHistory5(history);
      warnOfSecondStore(own, store);
    }
    // A second store on one history follows it too. The guards stay with the first.
    const bridge = (this.bridge = own.isTaken(store) ? createBridge(history) : own);
    bridge.setOptions(this.props);
    bridge.prepare(store, noInitialPop);
    this.firstLocation = bridge.getLocation();
    return bridge;
  }

  override componentDidMount(): void {
    if (!this.bridge) this.forceUpdate();
    const bridge = this.bridge ?? this.connect();
    const onShown = (isMoving: boolean): void => {
      if (bridge.isShared() && (!isMoving || this.props.omitRouter)) this.forceUpdate();
    };
    this.cleanups = [bridge.subscribe(onShown), bridge.retain(this.props.store)];
    if (bridge.getLocation() !== this.firstLocation) onShown(false);
  }

  override componentDidUpdate(): void {
    this.bridge?.setOptions(this.props);
  }

  override componentWillUnmount(): void {
    for (const cleanup of this.cleanups) cleanup();
  }

  override render(): ReactElement | null {
    if (!this.bridge) return null;
    const { history, omitRouter, children } = this.props;
    const Gate = omitRouter ? GatedOutlet : GatedRouter;
    return (
      <Gate bridge={this.bridge} history={history}>
        {children}
      </Gate>
    );
  }
}

/** Keeps the store in step with the history, and renders React Router 4.3's or 5's `Router`. */
export class ConnectedRouter<S = unknown> extends Component<ConnectedRouterProps<S>> {
  override render(): ReactElement {
    const props = this.props as ConnectedRouterProps & { store?: RoutingStore };
    const { Consumer } = (props.context ?? ReactReduxContext) as typeof ReactReduxContext;

    function renderConnection(value: ContextValue): ReactElement {
      const fix = "Put it inside react-redux's Provider, and give both the same context";
      const store =
        props.store ??
        value?.store ??
        fail('NOT_STARTED', 'a store for ConnectedRouter', value, fix);
      return <Connection {...props} store={store} />;
    }

    return <Consumer>{renderConnection}</Consumer>;
  }
}
