import { expect, test } from '@playwright/test';
import { collectErrors } from '../browser/support/collectErrors';
import { findViolations } from '../browser/support/findViolations';
import { startExample } from './support/startExample';

const PROMPT = 'confirm: Leave without saving the note?';

async function clickThrough(page, origin) {
  const problems = collectErrors(page);
  const dialogs = [];
  let shouldLeave = false;
  page.on('dialog', (dialog) => {
    dialogs.push(`${dialog.type()}: ${dialog.message()}`);
    return shouldLeave ? dialog.accept() : dialog.dismiss();
  });
  const click = (name) => page.getByText(name, { exact: true }).click();
  // `page.goBack` would wait for a navigation that a prompt refuses.
  const goBack = () => page.evaluate(() => history.back());
  const expectDialogs = (count) => expect.poll(() => dialogs).toEqual(Array(count).fill(PROMPT));
  async function expectPage(path, heading) {
    await expect(page).toHaveURL(`${origin}/shelf${path}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  }
  const book = ['/books/les-mis%C3%A9rables', 'Les Misérables'];
  const form = [`${book[0]}/edit`, 'Your note on Les Misérables'];

  await test.step('a redirect, and a query that is set and cleared', async () => {
    await page.goto(origin);
    await expectPage('/books', 'Books');
    await expect(page.getByText('All books')).toHaveClass('active');
    await click('Show only those with a note');
    await expectPage('/books?noted', 'Books');
    await expect(page.getByRole('listitem')).toHaveCount(2);
    await click('Show all');
    await expectPage('/books', 'Books');
    expect(await findViolations(page)).toEqual([]);
  });

  await test.step('links, absolute and relative', async () => {
    await expect(page.getByText('Moby-Dick')).toHaveAttribute('href', '/shelf/books/moby-dick');
    await click('Les Misérables');
    await expectPage(...book);
    await click('Edit the note');
    await expectPage(...form);
  });

  await test.step('Prompt refuses a push and Back', async () => {
    await page.getByLabel('Note').fill('Skip Waterloo.');
    await click('All books');
    await expectDialogs(1);
    await expectPage(...form);
    await goBack();
    await expectDialogs(2);
    await expectPage(...form);
    await expect(page.getByRole('textbox')).toHaveValue('Skip Waterloo.');
  });

  await test.step("a saga's push, with a state", async () => {
    await click('Save');
    await expectPage(...book);
    await expect(page.getByRole('status')).toHaveText('Saved');
    await expect(page.locator('aside')).toContainText(/PUSH \S+\/edit.*PUSH \S+rables$/s);
  });

  await test.step('a reload keeps the page and its state', async () => {
    await page.reload();
    await expectPage(...book);
    await expect(page.getByRole('status')).toHaveText('Saved');
  });

  await test.step('Prompt lets Back and a push pass, and is not asked about a reload', async () => {
    shouldLeave = true;
    await click('Edit the note');
    await page.getByLabel('Note').fill('One');
    await goBack();
    await expectDialogs(3);
    await expectPage(...book);

    await page.goForward();
    await page.getByLabel('Note').fill('Two');
    await page.reload();
    await page.getByLabel('Note').fill('Three');
    await click('All books');
    await expectPage('/books', 'Books');
    await expectDialogs(4);
  });

  await test.step('a saga calls the history itself', async () => {
    await click('Write the next note');
    await expectPage(...form);
  });
  expect(problems).toEqual([]);
}

for (const [script, binding] of [
  ['start:before', 'connected-react-router'],
  ['start', 'redux-named-routes'],
]) {
  test(`the example works on ${binding}`, async ({ page }) => {
    const { origin, stop } = await startExample(script);
    try {
      const bundle = await (await fetch(`${origin}/shelf/main.js`)).text();
      expect(bundle.includes('node_modules/redux-named-routes/')).toBe(script === 'start');
      await clickThrough(page, origin);
    } finally {
      stop();
    }
  });
}
