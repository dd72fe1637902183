import { forwardRef, type ReactElement } from 'react';
import { decode, splitUrl } from '../../routes/encoding.js';
import type { NavigationTarget } from '../../state/requestTypes.js';
import { useSlice } from '../useSlice.js';
import type { LooseDestination, NavAnchorProps, NavLinkProps } from './types.js';
import { useAnchor } from './useAnchor.js';

function toSegments(path: string): string[] {
  return (splitUrl(path)[0].match(/[^/]+/g) ?? []).map((text) => decode(text).toLowerCase());
}

function isAtOrBelow(path: string, target: string[], end: boolean | undefined): boolean {
  const showing = toSegments(path);
  // Every page lies below the home page, whose link would always be active.
  if ((end || !target.length) && showing.length !== target.length) return false;
  return target.every((segment, position) => segment === showing[position]);
}

/** A `Link` that knows whether its page, or one below it, is showing. */
export const NavLink = /* @__PURE__ */ forwardRef<
  HTMLAnchorElement,
  LooseDestination & NavAnchorProps
>(function NavLink({ end, className, style, 'aria-current': current = 'page', ...props }, ref) {
  const [attributes, path] = useAnchor(props);
  const target = path && toSegments(path);
  const isActive = useSlice((slice) => !!target && isAtOrBelow(slice.path, target, end));
  return (
    <a
      {...attributes}
      ref={ref}
      aria-current={isActive ? current : undefined}
      className={typeof className === 'function' ? className({ isActive }) : className}
      style={typeof style === 'function' ? style({ isActive }) : style}
    />
  );
}) as <const To extends NavigationTarget>(props: NavLinkProps<To>) => ReactElement;
