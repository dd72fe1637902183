import { decode } from '../../routes/encoding.js';

/** False inside a page that is kept alive out of sight. */
export function isDisplayed(element: Element | null): boolean {
  return (
    !element || (getComputedStyle(element).display !== 'none' && isDisplayed(element.parentElement))
  );
}

export function findDisplayed(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)].filter(isDisplayed);
}

/** The element that a hash names. A hidden page may hold another with the same id. */
export function findAnchor(hash: string): HTMLElement | undefined {
  if (!hash) return undefined;
  const names = [hash.slice(1), decode(hash.slice(1))];
  // Compared as text, so that nothing in the URL is read as a selector.
  return [...document.querySelectorAll<HTMLElement>('[id], a[name]')].find(
    (element) =>
      names.includes(element.id || element.getAttribute('name')!) && isDisplayed(element),
  );
}
