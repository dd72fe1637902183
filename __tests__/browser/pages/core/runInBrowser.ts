import { createBrowserHistory } from 'history';
import { runSequence } from '../../../model/runSequence';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Runs one model sequence on the browser's history, whose stack the Navigation API reveals. */
export async function runInBrowser(commands) {
  if (navigation.currentEntry.index > 0) {
    await navigation.traverseTo(navigation.entries()[0].key).finished;
    await nextTask();
  }
  // Drops the last sequence's entries.
  window.history.pushState({ idx: 0 }, '', '/a');

  const history = createBrowserHistory();
  const { go } = history;
  let trips = 0;
  const land = () => trips--;
  history.go = (delta) => (trips++, go(delta));
  addEventListener('popstate', land);
  try {
    await runSequence(commands, {
      history,
      async idle() {
        do await nextTask();
        while (trips > 0);
      },
      readStack() {
        const paths = navigation.entries().map(({ url }) => url.slice(location.origin.length));
        return [paths.slice(1), navigation.currentEntry.index - 1];
      },
    });
  } finally {
    removeEventListener('popstate', land);
  }
}
