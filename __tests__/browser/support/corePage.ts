import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { servePage } from './serve';

export const CORE_PAGE = fileURLToPath(new URL('../pages/core', import.meta.url));
export const serveCorePage = () => servePage('core');

/** Opens the page after another document, on a kind of history, and gives the means to look at it. */
export async function openCorePage(tab, url, kind, path = '/', options = {}) {
  const root = url + (kind === 'hash' ? '/#' : '');
  await tab.goto(`${url}/elsewhere.html`);
  await tab.evaluate((setup) => (sessionStorage.setup = JSON.stringify(setup)), {
    kind,
    ...options,
  });
  await tab.goto(root + path);
  const [first, before] = await tab.evaluate(() => [
    window.navigation?.currentEntry.index,
    history.length - 1,
  ]);

  const read = () => {
    const { path, pending } = app.state();
    return { path, address: location.href, status: pending?.status ?? null };
  };
  const length = () => tab.evaluate(() => history.length);
  const expectNoErrors = async () => expect(await tab.evaluate(() => errors)).toEqual([]);

  return {
    /** Waits until the store and the address bar both show the path. */
    expectAt: (at, status = null) =>
      tab.poll(read).toEqual({ path: at, address: root + at, status }),
    /** Stops the routing, and checks every entry since the page was opened. */
    async expectStack(paths, index = paths.length - 1) {
      await expectNoErrors();
      await tab.evaluate(() => app.stop());
      const count = (await length()) - before;
      const stack = await tab.evaluate((...args) => readStack(...args), first, count, index);
      expect(stack).toEqual([paths.map((each) => root + each), index]);
    },
    expectNoErrors,
    length,
    push: (...paths) => tab.evaluate((all) => all.forEach((to) => app.push(to)), paths),
    /** Calls `pushState` or `replaceState` as another script would. */
    write: (method, to, state = {}) =>
      tab.evaluate(
        (name, given, href) => history[name](given === 'ours' ? history.state : given, '', href),
        method,
        state,
        root + to,
      ),
    go: tab.go,
    set: (flags) => tab.evaluate((given) => void Object.assign(app, given), flags),
    release: (answer = true) => tab.evaluate((given) => app.release(given), answer),
    dispatch: (name, ...args) =>
      tab.evaluate((key, given) => void app.dispatch(lib[key](...given)), name, args),
    commits: () => tab.evaluate(() => app.commits()),
  };
}
