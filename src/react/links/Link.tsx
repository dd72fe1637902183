import { forwardRef, type ReactElement } from 'react';
import type { NavigationTarget } from '../../state/requestTypes.js';
import type { AnchorProps, LinkProps, LooseDestination } from './types.js';
import { useAnchor } from './useAnchor.js';

/** An anchor that navigates through the store. */
export const Link = /* @__PURE__ */ forwardRef<HTMLAnchorElement, LooseDestination & AnchorProps>(
  function Link(props, ref) {
    const [attributes] = useAnchor(props, ref);
    return <a {...attributes} />;
  },
) as <const To extends NavigationTarget>(props: LinkProps<To>) => ReactElement;
