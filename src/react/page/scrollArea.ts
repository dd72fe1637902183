import { listen } from '../../navigation/history/listen.js';
import { fail } from '../../routes/RoutingError.js';
import { findDisplayed, isDisplayed } from './findAnchor.js';
import type { Position } from './savedPositions.js';

/** A CSS selector, or a ref. */
export type ScrollTarget = string | { readonly current: Element | null };

/** What scrolls: the window, or a pane, whose element may come and go. */
export interface ScrollArea {
  /** What its positions are stored under. The window's is empty. */
  getName(): string;
  /** `undefined` while a pane is not on the screen. */
  read(): Position | undefined;
  scrollTo(options: ScrollToOptions): void;
  contains(element: Element): boolean;
  /** Takes charge of the area, and reports each new element of a pane. Returns how to end that. */
  connect(onMounted: () => void): () => void;
}

function createWindowArea(): ScrollArea {
  return {
    getName: () => '',
    read: () => [scrollX, scrollY],
    scrollTo: (options) => scrollTo(options),
    contains: () => true,
    connect() {
      const original = history.scrollRestoration;
      const takeOver = (): void => void (history.scrollRestoration = 'manual');
      // After a reload, the browser can place a server's HTML before any script has run.
      const handBack = (): void => void (history.scrollRestoration = original);
      takeOver();
      const unlisten = listen(window, { pageshow: takeOver, pagehide: handBack });
      return () => {
        unlisten();
        handBack();
      };
    },
  };
}

/** A name that outlasts a reload: the element's id, or else its place in the document. */
function describeElement(element: Element): string {
  const { id, localName, parentElement } = element;
  if (id) return `#${id}`;
  if (!parentElement) return localName;
  const twins = [...parentElement.children].filter(
    (child) => child.localName === localName && isDisplayed(child),
  );
  return `${describeElement(parentElement)}>${localName}[${twins.indexOf(element)}]`;
}

function checkTarget(target: ScrollTarget): void {
  try {
    if (typeof target === 'string') return void document.querySelector(target);
    if ('current' in target) return;
  } catch {
    // Reported below, with the fix.
  }
  const fix = "Pass a selector such as 'main', or the result of useRef";
  fail('INVALID_PARAM', 'a CSS selector or a ref as the target of ScrollRestoration', target, fix);
}

function createPaneArea(target: ScrollTarget): ScrollArea {
  let pane: Element | undefined;
  let name = '';

  function find(): Element | undefined {
    const found = typeof target === 'string' ? findDisplayed(target)[0] : target.current;
    const next = found?.isConnected && isDisplayed(found) ? found : undefined;
    if (next && next !== pane) name = typeof target === 'string' ? target : describeElement(next);
    return (pane = next);
  }

  return {
    getName: () => name,
    read: () => find() && [pane!.scrollLeft, pane!.scrollTop],
    scrollTo: (options) => find()?.scrollTo(options),
    // Scrolling a pane itself into view would leave its content where the last page had it.
    contains: (element) => !!find()?.contains(element.parentElement),
    connect(onMounted) {
      checkTarget(target);
      const observer = new MutationObserver(() => {
        if (!pane?.isConnected && find()) onMounted();
      });
      observer.observe(document, { childList: true, subtree: true });
      return () => observer.disconnect();
    },
  };
}

export function createScrollArea(target: ScrollTarget | undefined): ScrollArea {
  return target === undefined ? createWindowArea() : createPaneArea(target);
}
