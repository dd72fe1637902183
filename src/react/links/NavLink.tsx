import { forwardRef, type ReactElement } from 'react';
import { decode, splitUrl } from '../../routes/encoding.js';
import type { NavigationTarget } from '../../state/requestTypes.js';
import type { LooseDestination, NavAnchorProps, NavLinkProps } from './types.js';
import { useAnchor, type MatchActive } from './useAnchor.js';

/** A pathname that compares by whole segments: decoded, in lower case, a slash after each. */
function toComparable(path: string): string {
  const pathname = `${splitUrl(path)[0]}/`.replace(/\/{2,}/g, '/');
  // An encoded slash is part of its segment.
  const decoded = pathname.includes('%')
    ? pathname.replace(/[^/]+/g, (segment) => decode(segment).replaceAll('/', '\0'))
    : pathname;
  return decoded.toLowerCase();
}

function matchAtOrBelow(end: boolean | undefined): MatchActive {
  return (path, asked, { comparablePaths }) => {
    const target = toComparable(path);
    // Every page lies below the home page, as it does below that of a retained language.
    const isExact = end || target === '/' || splitUrl(asked)[0] === '/';
    return (page) => {
      let showing = comparablePaths.get(page);
      if (!showing) comparablePaths.set(page, (showing = toComparable(page.path)));
      return isExact ? showing === target : showing.startsWith(target);
    };
  };
}

/** A `Link` that knows whether its page, or one below it, is showing. */
export const NavLink = /* @__PURE__ */ forwardRef<
  HTMLAnchorElement,
  LooseDestination & NavAnchorProps
>(function NavLink({ end, className, style, 'aria-current': current = 'page', ...props }, ref) {
  const [attributes, , isActive = false] = useAnchor(props, matchAtOrBelow(end));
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
