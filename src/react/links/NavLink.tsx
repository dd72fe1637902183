import { forwardRef, type ReactElement } from 'react';
import type { NavigationTarget } from '../../state/requestTypes.js';
import { matchActive } from './matchActive.js';
import type { LooseDestination, NavAnchorProps, NavLinkProps } from './types.js';
import { useAnchor } from './useAnchor.js';

/** A `Link` that knows whether its page, or one below it, is showing. */
export const NavLink = /* @__PURE__ */ forwardRef<
  HTMLAnchorElement,
  LooseDestination & NavAnchorProps
>(function NavLink(
  { end, matchQuery, className, style, 'aria-current': current = 'page', ...props },
  ref,
) {
  const [attributes, isActive = false] = useAnchor(props, ref, matchActive(end, matchQuery));
  return (
    <a
      {...attributes}
      aria-current={isActive ? current : undefined}
      className={typeof className === 'function' ? className({ isActive }) : className}
      style={typeof style === 'function' ? style({ isActive }) : style}
    />
  );
}) as <const To extends NavigationTarget>(props: NavLinkProps<To>) => ReactElement;
