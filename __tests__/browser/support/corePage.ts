import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { serveApp } from './serve';

export const serveCorePage = () =>
  serveApp(fileURLToPath(new URL('../pages/core', import.meta.url)));

/** Opens the page on a kind of history, and gives the means to look at it. */
export async function openCorePage(page, url, kind, path = '/') {
  const prefix = kind === 'hash' ? '/#' : '';
  await page.addInitScript(`addEventListener('DOMContentLoaded', () => start('${kind}'))`);
  await page.goto(url + prefix + path);
  const read = (skip) => {
    const { path, pending } = window.app.state();
    const address = location.href.slice(location.origin.length + skip);
    return { path, address, status: pending?.status ?? null };
  };
  return {
    /** Waits until the store and the address bar both show the path. */
    expectAt: (at, status = null, options) =>
      expect
        .poll(() => page.evaluate(read, prefix.length), options)
        .toEqual({ path: at, address: at, status }),
    push: (...paths) => page.evaluate((all) => all.forEach((to) => window.app.push(to)), paths),
    go: (delta) => page.evaluate((by) => history.go(by), delta),
    set: (flags) => page.evaluate((given) => void Object.assign(window.app, given), flags),
    dispatch: (name) => page.evaluate((key) => window.app.dispatch(window.lib[key]()), name),
    commits: () => page.evaluate(() => window.app.commits()),
    length: () => page.evaluate(() => history.length),
  };
}
