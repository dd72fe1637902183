import { expect, test } from '@playwright/test';
import { collectErrors } from '../support/collectErrors.js';
import { serveApp } from '../support/serve.js';

const CHUNK = '**/Report-*.js';
const SECTION = '**/Admin-*.js';
const DATA = '**/report.json';
const SEARCH_CASES = {
  'no hooks': { searchHooks: 'no hooks' },
  'an async guard': { searchHooks: 'an async guard' },
  'a slow loader': { searchHooks: 'a slow loader' },
  'a slow loader and transitions': { searchHooks: 'a slow loader', transition: true },
};

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const read = (page, name) => page.evaluate((key) => window[key], name);

/** Holds a request back. The promise gives it, to be answered, once the page has made it. */
async function hold(page, url) {
  let resolve;
  const request = new Promise((done) => (resolve = done));
  await page.route(url, (route) => resolve(route));
  return () => request;
}

for (const major of [18, 19]) {
  test.describe(`on React ${major}`, () => {
    const app = serveApp(`__tests__/browser/views/app/react${major}`);
    let errors;
    test.beforeEach(({ page }) => void (errors = collectErrors(page)));
    test.afterEach(() => expect(errors).toEqual([]));

    async function open(page, path, options = {}) {
      await page.addInitScript((given) => (window.options = given), options);
      await page.goto(app.url + path);
      expect(await read(page, 'reactVersion')).toMatch(new RegExp(`^${major}\\.`));
    }

    for (const [name, options] of Object.entries(SEARCH_CASES)) {
      test(`typed text arrives whole, with the caret in place, under ${name}`, async ({ page }) => {
        await open(page, '/search', options);
        const box = page.getByLabel('Search');
        const readBox = () => box.evaluate((input) => [input.value, input.selectionStart]);
        await box.pressSequentially('hello world', { delay: 30 });
        expect(await readBox()).toEqual(['hello world', 11]);

        await box.evaluate((input) => input.setSelectionRange(5, 5));
        await page.keyboard.type(', wide', { delay: 30 });
        expect(await readBox()).toEqual(['hello, wide world', 11]);
        await expect(page).toHaveURL(`${app.url}/search?q=hello%2C%20wide%20world`);
        expect(await readBox()).toEqual(['hello, wide world', 11]);
      });
    }

    test('an input method editor composes through pending and committed pages', async ({
      page,
    }) => {
      await open(page, '/search', { searchHooks: 'a slow loader' });
      const box = page.getByLabel('Search');
      await box.focus();
      const session = await page.context().newCDPSession(page);
      const compose = (text) =>
        session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });

      // An interrupted composition would leave its draft behind, in front of the next.
      for (const draft of ['n', 'に', 'にh']) await compose(draft);
      await expect(page).toHaveURL(`${app.url}/search?q=${encodeURIComponent('にh')}`);
      await compose('にほん');
      await session.send('Input.insertText', { text: '日本' });
      await expect(page).toHaveURL(`${app.url}/search?q=${encodeURIComponent('日本')}`);
      await expect(box).toHaveValue('日本');
    });

    test('a lazy page’s code and data load together, behind the old page', async ({ page }) => {
      await open(page, '/');
      const [chunk, data] = [await hold(page, CHUNK), await hold(page, DATA)];
      await link(page, 'report').click();
      // Both are asked for before either is answered, so the wait is the longer, not the sum.
      const [chunkRequest, dataRequest] = await Promise.all([chunk(), data()]);
      await Promise.all([page.waitForEvent('requestfinished'), dataRequest.fulfill({ json: 1 })]);
      await expect(heading(page, 'Home')).toBeVisible();

      await chunkRequest.continue();
      await expect(heading(page, 'Report')).toBeFocused();
      expect(await read(page, 'fallbacks')).toBe(0);
    });

    test('a section loads behind the old page, and brings its title', async ({ page }) => {
      const chunk = await hold(page, SECTION);
      await open(page, '/', { isAdmin: true });
      await link(page, 'admin').click();
      const request = await chunk();
      await expect(heading(page, 'Home')).toBeVisible();
      await expect(page).toHaveURL(`${app.url}/`);

      await request.continue();
      await expect(heading(page, 'Admin')).toBeFocused();
      await expect(page).toHaveTitle('3 alerts');
      expect(await read(page, 'fallbacks')).toBe(0);
    });

    test('a section’s own guard sends a deep link away, and leaves no entry', async ({ page }) => {
      await open(page, '/draft');
      await page.goto(`${app.url}/admin`);
      await expect(heading(page, 'Home')).toBeVisible();
      await expect(page).toHaveURL(`${app.url}/`);
      await page.goBack();
      await expect(heading(page, 'Draft')).toBeVisible();
    });

    test.describe('a chunk that answers 503 and then 200', () => {
      test.beforeEach(async ({ page }) => {
        await page.route(DATA, (route) => route.fulfill({ json: 1 }));
        await page.route(CHUNK, (route) => route.fulfill({ status: 503 }), { times: 1 });
        await open(page, '/');
      });

      test('shows the error view and then the page', async ({ page }) => {
        await link(page, 'report').click();
        await page.getByRole('button', { name: 'Try again' }).click();
        await expect(heading(page, 'Report')).toBeVisible();
        errors = errors.filter((text) => !/503|Failed to fetch|error occurred in/.test(text));
      });

      test('doesn’t spoil the click after a preload', async ({ page }) => {
        await Promise.all([page.waitForResponse(CHUNK), link(page, 'preloaded report').hover()]);
        await link(page, 'preloaded report').click();
        await expect(heading(page, 'Report')).toBeVisible();
        errors = errors.filter((text) => !text.includes('503'));
      });
    });

    test('scroll, focus and the announcement wait for a transition', async ({ page }) => {
      await open(page, '/', { transition: true });
      await heading(page, 'Home').waitFor();
      await page.evaluate(() => scrollTo(0, 1500));
      await link(page, 'suspends').click();
      await expect(page).toHaveURL(`${app.url}/suspends`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await expect(heading(page, 'Home')).toBeVisible();
      await expect(link(page, 'suspends')).toBeFocused();
      await expect(page.getByRole('status')).toHaveText('');
      expect(await read(page, 'scrollY')).toBe(1500);

      await page.evaluate(() => window.arrive());
      await expect(heading(page, 'Arrived')).toBeFocused();
      await expect(page.getByRole('status')).toHaveText('Arrived');
      expect([await read(page, 'scrollY'), await read(page, 'fallbacks')]).toEqual([0, 0]);

      await page.goBack();
      await expect(heading(page, 'Home')).toBeFocused();
      expect(await read(page, 'scrollY')).toBe(1500);
    });

    if (major === 19) {
      test('ViewTransition animates a push and Back, and not typing', async ({ page }) => {
        await open(page, '/', { transition: true });
        const expectAnimations = (count) => expect.poll(() => read(page, 'animations')).toBe(count);
        await link(page, 'search').click();
        await expectAnimations(1);
        await page.getByLabel('Search').pressSequentially('ada');
        await expect(page).toHaveURL(`${app.url}/search?q=ada`);
        await expectAnimations(1);
        await page.goBack();
        await expectAnimations(2);
      });

      test('useBlocker holds while its page is still being animated in', async ({ page }) => {
        await open(page, '/', { transition: true });
        await page.addStyleTag({
          content: '::view-transition-group(*) { animation-duration: 99s }',
        });
        await link(page, 'draft').click();
        await expect.poll(() => read(page, 'animations')).toBe(1);
        await link(page, 'search').press('Enter');
        await page.getByRole('button', { name: 'Leave' }).press('Enter');
        await expect(page).toHaveURL(`${app.url}/search`);
      });
    }
  });
}
