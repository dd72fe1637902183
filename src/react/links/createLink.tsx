import {
  forwardRef,
  type ComponentPropsWithRef,
  type ComponentType,
  type ElementType,
  type ReactElement,
  type Ref,
} from 'react';
import { fail } from '../../routes/RoutingError.js';
import type { NavigationTarget } from '../../state/requestTypes.js';
import type { AnchorProps, DestinationProps, LooseDestination } from './types.js';
import { useAnchor } from './useAnchor.js';

type TakenProp = keyof LooseDestination | 'replace' | 'preload' | 'href' | 'ref';

/** A button that is given an `href` renders an anchor, though its types may tell only of a button. */
type OwnProps<Props> = Props extends unknown
  ? Omit<Props, TakenProp> &
      Omit<AnchorProps, Exclude<keyof Props, TakenProp> | 'ref'> & {
        ref?: Ref<HTMLAnchorElement> | Props[keyof Props & 'ref'] | undefined;
      }
  : never;

/** What `createLink` makes of a component with these props. */
export type LinkComponent<Props> = <const To extends NavigationTarget>(
  props: DestinationProps<To> & OwnProps<Props>,
) => ReactElement;

/** A `Link` that renders your component, which gets an `href`, the event handlers and the ref. */
export function createLink<Component extends ElementType>(
  component: Component,
): LinkComponent<ComponentPropsWithRef<Component>>;
export function createLink(component: ElementType): unknown {
  if (!component)
    fail('INVALID_PARAM', 'a component for createLink', component, 'Check its import');
  const Component = component;
  const CustomLink = forwardRef<HTMLAnchorElement, LooseDestination & AnchorProps>(
    function CustomLink(props, ref) {
      const [attributes] = useAnchor(props, ref);
      return <Component {...attributes} />;
    },
  );
  const { displayName, name } = component as ComponentType;
  CustomLink.displayName = `createLink(${displayName ?? name ?? 'Component'})`;
  return CustomLink;
}
