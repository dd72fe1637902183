import { expect, test } from '@playwright/test';
import { collectErrors } from './support/collectErrors';
import { serveApp } from './support/serve';

const served = serveApp('examples/react-router');

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const readStore = async (page) => JSON.parse(await page.locator('aside pre').textContent());

/** The page, the address bar and the store agree. */
async function expectAt(page, path, heading, pending = null) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  await expect(page).toHaveURL(served.url + path);
  await expect.poll(() => readStore(page)).toMatchObject({ path, pending });
}

test('goes by Link, pushPath, Back and Forward', async ({ page }) => {
  await page.goto(served.url);
  await expectAt(page, '/notes', 'Notes');
  await page.getByRole('link', { name: 'Ash by the river' }).click();
  await expectAt(page, '/notes/2', 'Ash by the river');
  await press(page, 'Next note');
  await expectAt(page, '/notes/3', 'Beech by the river');
  await page.goBack();
  await expectAt(page, '/notes/2', 'Ash by the river');
  await page.goBack();
  await expectAt(page, '/notes', 'Notes');
  await page.goForward();
  await expectAt(page, '/notes/2', 'Ash by the river');
  expect(await readStore(page)).toMatchObject({
    name: 'notes.show',
    params: { id: 2 },
    action: 'POP',
  });
});

test("shows the action's complaint, then saves and follows its redirect", async ({ page }) => {
  await page.goto(`${served.url}/notes/1/edit`);
  await page.getByLabel('Title').fill(' ');
  await press(page, 'Save');
  await expect(page.getByRole('alert')).toHaveText('A note needs a title.');
  await expectAt(page, '/notes/1/edit', 'Edit note');
  await page.getByLabel('Title').fill('Old alder');
  await press(page, 'Save');
  await expectAt(page, '/notes/1', 'Old alder');
});

test('stars with a fetcher, and counts it on the lazy page', async ({ page }) => {
  await page.goto(`${served.url}/notes/1`);
  await expectAt(page, '/notes/1', 'Alder by the river');
  const before = await readStore(page);
  await press(page, 'Star Alder by the river');
  await expect(page.getByRole('button', { pressed: true })).toBeVisible();
  expect(await readStore(page)).toEqual(before);

  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/Stats.*\.js$/, (route) => released.then(() => route.continue()));
  await press(page, 'Stats');
  await expectAt(page, '/notes/1', 'Alder by the river', { name: 'stats', status: 'loading' });
  release();
  await expectAt(page, '/stats', 'Stats');
  await expect(page.getByText('2 of 30 notes starred')).toBeVisible();
});

test('shows the error element for a missing note and for an id that is no number', async ({
  page,
}) => {
  await page.goto(`${served.url}/notes/30`);
  await press(page, 'Next note');
  await expectAt(page, '/notes/31', 'Not found');
  await page.goto(`${served.url}/notes/abc`);
  await expectAt(page, '/notes/abc', 'Not found');
  await press(page, 'All notes');
  await expectAt(page, '/notes', 'Notes');
});

for (const [name, leave, path, heading] of [
  ['pushPath', (page) => press(page, 'Notes'), '/notes', 'Notes'],
  ['Back', (page) => page.evaluate(() => history.back()), '/notes/1', 'Alder by the river'],
]) {
  test(`useBlocker holds ${name} while there are unsaved changes`, async ({ page }) => {
    await page.goto(`${served.url}/notes/1`);
    await press(page, 'Edit');
    await page.getByLabel('Title').fill('Unsaved');
    await leave(page);
    await expectAt(page, '/notes/1/edit', 'Edit note', { path, status: 'blocked' });
    await press(page, 'Stay');
    await expectAt(page, '/notes/1/edit', 'Edit note');
    await expect(page.getByLabel('Title')).toHaveValue('Unsaved');
    await leave(page);
    await press(page, 'Leave');
    await expectAt(page, path, heading);
  });
}

test('the guard keeps Back out of the editor while it is locked', async ({ page }) => {
  await page.goto(`${served.url}/notes/1/edit`);
  await press(page, 'Stats');
  await expectAt(page, '/stats', 'Stats');
  await page.getByLabel('Lock editing').check();
  await page.evaluate(() => history.back());
  await expectAt(page, '/notes/1', 'Alder by the river');
});

test('ScrollRestoration starts a new page at the top, and restores the old one', async ({
  page,
}) => {
  const scrolled = () => page.evaluate(() => scrollY);
  await page.goto(`${served.url}/notes`);
  await expectAt(page, '/notes', 'Notes');
  await page.evaluate(() => scrollTo(0, 500));
  await page.getByRole('link', { name: 'Oak on the ridge' }).click();
  await expectAt(page, '/notes/17', 'Oak on the ridge');
  await page.goBack();
  await expectAt(page, '/notes', 'Notes');
  await expect.poll(scrolled).toBe(500);
  await press(page, 'Notes');
  await expect.poll(scrolled).toBe(0);
});

test('marks a note as read once it has been opened', async ({ page }) => {
  await page.goto(`${served.url}/notes/2`);
  await press(page, 'Notes');
  const read = page.getByRole('listitem').filter({ hasText: 'Read' });
  await expect(read).toHaveText([/^Ash by the river/]);
});
