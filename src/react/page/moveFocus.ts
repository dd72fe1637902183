import { findAnchor, findDisplayed, isDisplayed } from './findAnchor.js';

/** Fields, and the widgets that have keys of their own, such as the arrows of a tab list. */
const TAKES_KEYS = `input, textarea, select, [contenteditable], [role=combobox], [role=grid],
  [role=listbox], [role=menu], [role=menubar], [role=radiogroup], [role=slider],
  [role=spinbutton], [role=tablist], [role=toolbar], [role=tree], [role=treegrid]`;

/** The page's heading is the first of these. */
export function findHeadings(): HTMLElement[] {
  return ['main h1', 'h1'].flatMap(findDisplayed);
}

export function isInDialog(element: Element | null): boolean {
  return !!element?.closest('dialog, [role$=dialog]');
}

/** The element that has the focus, if it is on the screen. */
function findFocused(): Element | undefined {
  const active = document.activeElement;
  return active && active !== document.body && isDisplayed(active) ? active : undefined;
}

/** Whether the user is working in a field or a widget that is still on the screen. */
export function isInWidget(): boolean {
  return !!findFocused()?.closest(TAKES_KEYS);
}

/** Whether the new page has put the focus somewhere itself. */
function wasPlaced(before: Element | null): boolean {
  const active = findFocused();
  // A dialog that closes hands the focus back to its opener, which is not the new page's doing.
  return !!active && active !== before && !isInDialog(before);
}

/** Puts the focus at the start of the new page. `before` had it when the navigation began. */
export function moveFocus(hash: string, before: Element | null): void {
  if (wasPlaced(before)) return;
  const target = findAnchor(hash) ?? findHeadings()[0] ?? findDisplayed('main')[0] ?? document.body;
  if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) {
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
  }
  target.focus({ preventScroll: true });
}

/** Gives the focus back to what opened a dialog. Returns `false` if that can no longer take it. */
export function returnFocus(opener: Element | null): boolean {
  (opener as HTMLElement | null)?.focus({ preventScroll: true });
  return opener === document.activeElement && opener !== document.body;
}
