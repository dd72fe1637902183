import type { Location } from 'history';
import type { RoutingState } from '../../state/types.js';
import { findDisplayed, isDisplayed } from './findAnchor.js';
import { findHeadings, isInDialog } from './moveFocus.js';

const MODAL = 'dialog[open], [aria-modal=true]';
/** Radix and its kin keep a dialog that has closed on the screen until its animation ends. */
const DIALOG = `${MODAL}, [role$=dialog]:not([data-state=closed])`;
const SAMPLE_SIZE = 20;

/** Follows a dialog that has a URL of its own. The page under it is no new page. */
export interface DialogTracker {
  onLeaving(): void;
  /** Whether the new location shows a dialog over the last page, or that page again after it. */
  onShown(page: RoutingState, from: RoutingState | null): 'opened' | 'closed' | undefined;
}

/** Elements that stand for the page: its heading or, if it has none, a sample of its content. */
function samplePage(): Element[] {
  const heading = findHeadings().find((element) => !isInDialog(element));
  if (heading) return [heading];
  const content = (findDisplayed('main')[0] ?? document.body).querySelectorAll('*');
  const step = Math.ceil(content.length / SAMPLE_SIZE);
  return [...content].filter((element, index) => !(index % step) && !isInDialog(element));
}

/** Whether most of them are on the screen. A spinner or a placeholder may have gone. */
function isStillShown(sample: Element[]): boolean {
  const shown = sample.filter((element) => element.isConnected && isDisplayed(element));
  return shown.length > sample.length / 2;
}

export function trackDialog(): DialogTracker {
  let sample: Element[] = [];
  let dialogsBefore: Element[] = [];
  /** Dialogs that have nothing to do with the URL, such as a notice about cookies. */
  let bystanders: Element[] = [];
  /** The location that the dialog opened over. */
  let covered: Location | undefined;

  return {
    onLeaving() {
      sample = samplePage();
      if (covered) return;
      dialogsBefore = findDisplayed(DIALOG);
      bystanders = dialogsBefore.filter(
        (dialog) => !dialog.matches(MODAL) && !dialog.contains(document.activeElement),
      );
    },
    onShown({ location }, from) {
      const under = covered;
      covered = undefined;
      if (!from || !isStillShown(sample)) return undefined;
      const isSamePathname = location.pathname === from.location.pathname;
      // Only a dialog that the query has brought up makes more of it than a change of query.
      const ignored = isSamePathname && !under ? dialogsBefore : bystanders;
      const hasDialog = findDisplayed(DIALOG).some((dialog) => !ignored.includes(dialog));
      const isInQuery = isSamePathname && hasDialog && location.search !== under?.search;
      if (location.pathname === under?.pathname && !isInQuery) return 'closed';
      if (!hasDialog) return undefined;
      covered = under ?? from.location;
      return 'opened';
    },
  };
}
