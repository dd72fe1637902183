import { spawn } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { findViolations } from './support/findViolations.js';
import { collectErrors } from './support/serve.js';

let server;
let url;

test.beforeAll(async () => {
  server = spawn(process.execPath, ['examples/ssr/server.js'], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  url = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('The server stopped before it was listening.')));
    server.stdout.on('data', (text) => {
      const [, address] = /Listening on (\S+)/.exec(text) ?? [];
      if (address) resolve(address);
    });
  });
});
test.afterAll(() => void server.kill());

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const heading = (page) => page.getByRole('heading', { level: 1 });

/** Opens a page, and checks that React took over the server's elements without replacing them. */
async function hydrate(page, path) {
  await page.addInitScript(() => {
    // Module scripts run after the document has become interactive.
    const remember = () => (window.served = document.querySelector('h1'));
    document.addEventListener('readystatechange', remember, { once: true });
  });
  const response = await page.goto(url + path);
  await page.waitForFunction(() => Object.keys(window.served).some((key) => /^__react/.test(key)));
  expect(await heading(page).evaluate((element) => element === window.served)).toBe(true);
  return response;
}

for (const [path, status, text] of [
  ['/languages', 200, 'Early languages'],
  ['/languages/lisp#top', 200, 'Lisp'],
  ['/languages/none', 404, 'No language is called “none”.'],
  ['/nowhere', 404, 'Page not found'],
  ['/outage', 500, 'This page’s loader always fails.'],
]) {
  test(`${path} answers ${status} and hydrates, with no axe violation`, async ({ page }) => {
    expect((await hydrate(page, path)).status()).toBe(status);
    await expect(heading(page)).toHaveText(text);
    expect(await findViolations(page)).toEqual([]);
    // Chromium reports the status of the document itself in the console.
    const reports = status === 200 ? [] : [expect.stringContaining(`status of ${status}`)];
    expect(errors.splice(0)).toEqual(reports);
  });
}

test('a redirect is answered with 302, and carries the query', async ({ request }) => {
  const response = await request.get(`${url}/?q=c`, { maxRedirects: 0 });
  expect([response.status(), response.headers().location]).toEqual([302, '/languages?q=c']);
});

test('odd paths get a page, and the server lives on', async ({ request }) => {
  for (const path of ['/%', '/languages/%E0%A4%A', '/a//b']) {
    expect((await request.get(url + path)).status(), path).toBe(404);
  }
});

test('navigates in the browser once it has hydrated, with scroll and focus', async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 300 });
  await hydrate(page, '/languages');
  await page.getByRole('link', { name: 'Smalltalk' }).focus();
  const top = await page.evaluate(() => scrollY);
  expect(top).toBeGreaterThan(0);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Smalltalk' })).toBeFocused();
  await expect(page).toHaveTitle('Smalltalk · Early languages');

  await page.goBack();
  await expect(page).toHaveTitle('Early languages');
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
  expect(await page.evaluate(() => !!window.served && !window.served.isConnected)).toBe(true);
  await page.reload();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
});

test('searches in the query, and Back puts the field back', async ({ page }) => {
  await hydrate(page, '/languages?q=l');
  await page.getByRole('searchbox').fill('bol');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${url}/languages?q=bol`);
  await expect(page.getByRole('listitem')).toHaveText([/COBOL/]);
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('l');
});

test('whatever the URL holds stays text in the page and in its state', async ({ page }) => {
  const text = `</script><b id="out">"$& $' <!--app--><!--<script>\u2028`;
  await hydrate(page, `/languages?q=${encodeURIComponent(text)}`);
  expect(await page.getByText('Nothing matches').textContent()).toBe(`Nothing matches “${text}”.`);
  expect(JSON.parse(await page.locator('#state').textContent()).routing.query.q).toBe(text);
  await expect(page.locator('#out')).toHaveCount(0);
});

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the form, the links and a lazy view work', async ({ page }) => {
    await page.goto(url);
    await page.getByRole('searchbox').fill('pas');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${url}/languages?q=pas`);
    await page.getByRole('link', { name: 'Pascal' }).click();
    await expect(heading(page)).toHaveText('Pascal');
    await expect(page).toHaveTitle('Pascal · Early languages');
  });
});
