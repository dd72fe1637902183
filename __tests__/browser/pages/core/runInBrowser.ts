import { createBrowserHistory } from 'history';
import { go } from 'redux-named-routes';
import { withHash, withQuery } from '../../../model/paths';
import { runSequence } from '../../../model/runSequence';
import { move, readStack } from './readStack';

const NOWHERE = -1000;
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const readAddress = () => location.href.slice(location.origin.length);

/** What other code does to the history. */
function createCommands(model, dispatch) {
  function changeHash(kind, hash, act) {
    // Engines differ on whether a link to the same hash is a navigation.
    if (location.hash === hash) return;
    model.write(kind, withHash(readAddress(), hash));
    act();
    model.arrive();
  }

  return {
    scriptWrite({ kind, path, q, state }) {
      // A write during a navigation has scenarios of its own.
      if (model.pending || !model.shown.isChecked) return;
      // Without the Navigation API, a push that drops one entry looks just like a replace.
      if (!window.navigation && kind === 'push' && model.index === model.entries.length - 2) return;
      const url = path ?? withQuery(readAddress(), q);
      // Nor does a write show there if it changes neither the URL nor the state.
      if (!window.navigation && state === 'ours' && url === readAddress()) return;
      // So have the writes that may or may not end a mask.
      const isMasked = model.entries[model.index] !== readAddress();
      if (isMasked && (state === 'ours' || url === readAddress())) return;
      history[`${kind}State`](state === 'ours' ? history.state : state, '', url);
      // Any request makes the routing look, and this one does nothing else.
      if (!window.navigation) dispatch(go(NOWHERE));
      model.edit(kind, url);
    },
    anchor: (hash) =>
      changeHash('push', hash, () =>
        Object.assign(document.createElement('a'), { href: hash }).click(),
      ),
    locationReplace: (hash) => changeHash('replace', hash, () => location.replace(hash)),
  };
}

/** Runs one model sequence on the browser's history, on top of the entries that are there. */
export async function runInBrowser(commands) {
  history.pushState(null, '', '/a');
  const first = window.navigation?.currentEntry.index;
  const before = history.length - 1;

  // Each of the routing's waits, for a move to land or for the throttle to end, is an interval.
  const { setInterval, clearInterval } = window;
  const waits = new Set();
  window.setInterval = (...args) => [...waits.add(setInterval(...args))].at(-1);
  window.clearInterval = (id) => (waits.delete(id), clearInterval(id));

  const browserHistory = createBrowserHistory();
  let isMoving = false;
  browserHistory.go = (delta) => {
    if (delta === NOWHERE) return;
    isMoving = true;
    history.go(delta);
  };
  const land = () => (isMoving = false);
  addEventListener('popstate', land);
  try {
    await runSequence(commands, {
      history: browserHistory,
      readAddress,
      createCommands,
      async idle() {
        do await nextTask();
        while (isMoving || waits.size);
      },
      async readStack(expectedIndex) {
        const [urls, index] = await readStack(first, history.length - before, expectedIndex);
        // Back to the entry below, so that the next sequence's first push drops these.
        await move(window.navigation ? -index - 1 : -urls.length);
        return [urls.map((url) => url.slice(location.origin.length)), index];
      },
    });
  } finally {
    removeEventListener('popstate', land);
    Object.assign(window, { setInterval, clearInterval });
  }
}
