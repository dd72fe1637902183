import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

test('a loop that branches ends, and the address bar comes to agree with the store', async ({
  tab,
}) => {
  await openCorePage(tab, server.url, 'browser');
  const code = await tab.evaluate(() => {
    app.store.subscribe(() => ['/about', '/login'].forEach((path) => app.push(path)));
    try {
      app.push('/users/1');
    } catch (error) {
      return error.code;
    }
  });
  expect(code).toBe('REDIRECT_LOOP');
  // Every engine throttles this many writes, and takes up to ten seconds to allow the next.
  await expect
    .poll(() => tab.evaluate(() => app.state().path === location.pathname), { timeout: 30_000 })
    .toBe(true);
});
