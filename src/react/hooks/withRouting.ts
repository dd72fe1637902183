import type { Location } from 'history';
import {
  createElement,
  forwardRef,
  type ComponentType,
  type ForwardRefExoticComponent,
  type JSX,
  type JSXElementConstructor,
  type RefAttributes,
} from 'react';
import type { RouteName } from '../../routes/registeredTypes.js';
import { useSlice } from '../useSlice.js';
import { useLocation, useRouteName } from './sliceHooks.js';
import { useNavigate, type Navigate } from './useNavigate.js';

/** The props that `withRouting` supplies. */
export interface WithRoutingProps {
  location: Location;
  routeName: RouteName | null;
  params: Record<string, unknown>;
  query: Record<string, unknown>;
  navigate: Navigate;
}

type OwnProps<Component, Props> = Omit<
  JSX.LibraryManagedAttributes<Component, Props>,
  keyof WithRoutingProps
> &
  (Component extends new (props: never) => infer Instance ? RefAttributes<Instance> : unknown);

/** Hands the routing to a class component as props. A ref reaches the component itself. */
export function withRouting<Props extends Partial<WithRoutingProps>, Component>(
  component: Component & JSXElementConstructor<Props>,
): ForwardRefExoticComponent<OwnProps<Component, Props>>;
export function withRouting(component: ComponentType<object>): ComponentType<object> {
  const WithRouting = forwardRef(function WithRouting(props, ref) {
    const routing: WithRoutingProps = {
      location: useLocation(),
      routeName: useRouteName(),
      params: useSlice((slice) => slice.params),
      query: useSlice((slice) => slice.query),
      navigate: useNavigate(),
    };
    return createElement(component, { ...props, ...routing, ...(ref && { ref }) });
  });
  WithRouting.displayName = `withRouting(${component.displayName ?? component.name})`;
  return WithRouting;
}
