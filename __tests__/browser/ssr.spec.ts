import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { findViolations } from './support/findViolations.js';
import { collectErrors } from './support/collectErrors.js';
import { spawnServer } from './support/spawnServer.js';

let url;

/** Runs the example's server for the tests of one group. */
function serve(...flags) {
  let server;
  test.beforeAll(async () => {
    server = await spawnServer('examples/ssr/server.js', ...flags);
    url = server.url;
  });
  test.afterAll(() => server?.close());
}

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const heading = (page) => page.getByRole('heading', { level: 1 });
const link = (page, name) => page.getByRole('link', { name, exact: true });

async function expectPage(page, path, lang, text) {
  await expect(page).toHaveURL(url + path);
  await expect(heading(page)).toHaveText(text);
  await expect(page.locator('html')).toHaveAttribute('lang', lang);
}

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

test.describe('in development', () => {
  serve();
  testSite();
});

test.describe('in production', () => {
  test.beforeAll(() => {
    execFileSync('npx', ['vite', 'build', 'examples/ssr', '--app'], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
  });
  serve('--production');
  testSite();

  test('serves the built files, and no source', async ({ page, request }) => {
    await hydrate(page, '/languages');
    await expect(page.locator('body')).toHaveCSS('max-width', '640px');
    const script = await request.get(url + (await page.locator('script[src]').getAttribute('src')));
    expect(script.headers()['cache-control']).toContain('immutable');
    for (const path of ['/src/client.tsx', '/assets/none.js']) {
      expect((await request.get(url + path)).status(), path).toBe(404);
    }
  });
});

function testSite() {
  for (const [path, status, text] of [
    ['/languages', 200, 'Early languages'],
    ['/languages/lisp#top', 200, 'Lisp'],
    ['/languages/none', 404, 'No language is called “none”.'],
    ['/nowhere', 404, 'Page not found'],
    ['/outage', 500, 'This page’s loader always fails.'],
    ['/de/sprachen', 200, 'Frühe Sprachen'],
    ['/de/sprachen/none', 404, 'Keine Sprache heißt „none“.'],
    ['/de/nirgends', 404, 'Seite nicht gefunden'],
    ['/de/ausfall', 500, 'Der Loader dieser Seite schlägt immer fehl.'],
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

  test('an old address is answered with 301', async ({ request }) => {
    const response = await request.get(`${url}/language/lisp?a=1`, { maxRedirects: 0 });
    expect([response.status(), response.headers().location]).toEqual([301, '/languages/lisp?a=1']);
  });

  for (const source of ['the server', 'a cache that ignores the query']) {
    test(`a page from ${source} hydrates at a tracking query and a hash`, async ({ page }) => {
      const served = source === 'the server' ? '/languages?utm_source=x' : '/languages';
      // Not `fulfill`: Chromium takes such a page for a public one, and blocks Vite's local socket.
      await page.route(/utm_source/, (route) => route.continue({ url: url + served }));
      await hydrate(page, '/languages?utm_source=x#top');
      expect(JSON.parse(await page.locator('#state').textContent()).routing.path).toBe(served);
      await expect(link(page, 'Deutsch')).toHaveAttribute('href', '/de/sprachen?utm_source=x');
      await expect(page).toHaveURL(`${url}/languages?utm_source=x#top`);
      expect(await heading(page).evaluate((element) => element === window.served)).toBe(true);
    });
  }

  test('a moved record and the German home page are answered with 302', async ({ request }) => {
    for (const [path, location] of [
      ['/languages/ial', '/languages/algol'],
      ['/de/sprachen/ial', '/de/sprachen/algol'],
      ['/de', '/de/sprachen'],
    ]) {
      const response = await request.get(url + path, { maxRedirects: 0 });
      expect([response.status(), response.headers().location]).toEqual([302, location]);
    }
  });

  test('the switch stays on the page, and links stay in the language', async ({ page }) => {
    await hydrate(page, '/languages?q=l');
    await link(page, 'Deutsch').press('Enter');
    await expectPage(page, '/de/sprachen?q=l', 'de', 'Frühe Sprachen');
    await expect(page.getByRole('searchbox')).toHaveValue('l');
    await link(page, 'Lisp').click();
    await expectPage(page, '/de/sprachen/lisp', 'de', 'Lisp');
    await expect(page.getByRole('main')).toContainText('John McCarthy am MIT');
    await expect(link(page, 'Alle Sprachen')).toHaveAttribute('href', '/de/sprachen');
    await link(page, 'English').click();
    await expectPage(page, '/languages/lisp', 'en', 'Lisp');
    await expect(page.getByRole('main')).toContainText('John McCarthy at MIT');
    await page.goBack();
    await expectPage(page, '/de/sprachen/lisp', 'de', 'Lisp');
    await expect(page).toHaveTitle('Lisp · Frühe Sprachen');
    expect(await page.evaluate(() => !!window.served)).toBe(true);
  });

  test('a missing record has a switch, and a URL that names no page has none', async ({
    request,
  }) => {
    const html = await (await request.get(`${url}/languages/none`)).text();
    expect(html).toContain('href="/de/sprachen/none"');
    const response = await request.get(`${url}/de/de/sprachen`);
    expect(response.status()).toBe(404);
    expect(await response.text()).not.toContain('English');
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
    expect(await page.getByText('Nothing matches').textContent()).toBe(
      `Nothing matches “${text}”.`,
    );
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

    test('the switch works, and the form stays in the language', async ({ page }) => {
      await page.goto(`${url}/languages/pascal`);
      await link(page, 'Deutsch').click();
      await expectPage(page, '/de/sprachen/pascal', 'de', 'Pascal');
      await link(page, 'Alle Sprachen').click();
      await page.getByRole('searchbox').fill('zzz');
      await page.keyboard.press('Enter');
      await expectPage(page, '/de/sprachen?q=zzz', 'de', 'Frühe Sprachen');
      await expect(page.getByText('Keine Treffer für „zzz“.')).toBeVisible();
    });
  });
}
