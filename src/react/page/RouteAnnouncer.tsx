import { useMemo, useRef, type CSSProperties, type ReactElement } from 'react';
import { useScope } from '../context.js';
import { useMatches, type Match } from '../hooks/useMatches.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { createFocuser } from './createFocuser.js';
import { findHeadings } from './moveFocus.js';
import { usePageChange } from './usePageChange.js';

const VISUALLY_HIDDEN: CSSProperties = {
  position: 'fixed',
  top: 0,
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

interface RouteAnnouncerProps<Meta> {
  /** Makes the document's title. `title` is that of the innermost match that has one. */
  formatTitle?: (title: string | undefined, matches: Match<Meta>[]) => string | undefined;
}

function setTitle(title: string): () => void {
  const original = document.title;
  document.title = title;
  const written = document.title;
  return () => {
    if (document.title === written) document.title = original;
  };
}

/** Sets the title, moves the focus to a new page and tells screen readers of it. Render one. */
export function RouteAnnouncer<Meta = unknown>({
  formatTitle,
}: RouteAnnouncerProps<Meta>): ReactElement {
  const { view } = useScope();
  const matches = useMatches<Meta>();
  const innermost = matches.flatMap((match) => match.title ?? []).at(-1);
  const title = formatTitle ? formatTitle(innermost, matches) : innermost;
  const region = useRef<HTMLDivElement>(null);
  const latestTitle = useRef(title);
  useClientLayoutEffect(() => {
    latestTitle.current = title;
    return title ? setTitle(title) : undefined;
  }, [title]);

  const listener = useMemo(
    () =>
      createFocuser(view, () => {
        // A new text node, so that a page is announced even if the last had the same title.
        const text = latestTitle.current || findHeadings()[0]?.textContent || document.title;
        region.current?.replaceChildren(text);
      }),
    [view],
  );
  usePageChange(listener);

  return <div ref={region} role="status" aria-live="polite" style={VISUALLY_HIDDEN} />;
}
