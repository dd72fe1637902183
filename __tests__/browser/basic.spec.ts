import { expect, test } from '@playwright/test';
import { findViolations } from './support/findViolations.js';
import { collectErrors, serveApp } from './support/serve.js';

const app = serveApp('examples/basic');

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const link = (page, name) => page.getByRole('link', { name }).first();
const button = (page, name) => page.getByRole('button', { name });
const note = (page) => page.getByRole('textbox', { name: 'Your note' });
const historyLength = (page) => page.evaluate(() => history.length);

async function expectPage(page, path, heading) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  await expect(page).toHaveURL(app.url + path);
  await expect(page.getByRole('group', { name: 'state.routing' })).toContainText(
    `{ path: "${path}"`,
  );
}

async function startEditing(page) {
  await page.goto(`${app.url}/users/3`);
  await link(page, 'Edit note').click();
  await button(page, 'Use the sample account').click();
  await note(page).fill('Found a moth');
}

test('click, Back, Forward, and a reload on a deep link', async ({ page }) => {
  await page.goto(app.url);
  await expectPage(page, '/users', 'Users');
  await link(page, 'Grace Hopper').click();
  await expectPage(page, '/users/3', 'Grace Hopper');
  await page.goBack();
  await expectPage(page, '/users', 'Users');
  await page.goForward();
  await expectPage(page, '/users/3', 'Grace Hopper');
  await page.reload();
  await expectPage(page, '/users/3', 'Grace Hopper');
});

test('the slider moves the page and the address bar, and adds no entry', async ({ page }) => {
  await page.goto(`${app.url}/users`);
  await link(page, 'Grace Hopper').click();
  await expectPage(page, '/users/3', 'Grace Hopper');
  await link(page, 'About').click();
  await expectPage(page, '/about', 'About');
  const length = await historyLength(page);
  const slider = page.getByRole('slider');

  await slider.press('ArrowLeft');
  await expectPage(page, '/users/3', 'Grace Hopper');
  await page.keyboard.press('ArrowLeft');
  await expectPage(page, '/users', 'Users');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.keyboard.press('Home');
  await expect(page.getByRole('progressbar')).toBeHidden();
  await page.keyboard.press('End');
  await expectPage(page, '/about', 'About');
  await expect(page.getByText('step 4 of 4')).toBeVisible();
  expect(await historyLength(page)).toBe(length);

  await slider.fill('0');
  await page.goBack();
  await expectPage(page, '/users/3', 'Grace Hopper');
});

test('the app can be used from a point in the past', async ({ page }) => {
  await startEditing(page);
  await button(page, 'Save').click();
  await expectPage(page, '/users/3', 'Grace Hopper');
  const slider = page.getByRole('slider');
  await slider.fill('5');
  await expect(note(page)).toHaveValue('Found a moth');
  await link(page, 'About').click();
  await button(page, 'Discard').click();
  await expectPage(page, '/about', 'About');
});

test('search and paging live in the query', async ({ page }) => {
  await page.goto(`${app.url}/users`);
  await button(page, 'Next').click();
  await expectPage(page, '/users?page=2', 'Users');
  await expect(link(page, 'Dennis Ritchie')).toBeVisible();
  const length = await historyLength(page);

  await page.getByRole('searchbox').pressSequentially('spärck');
  await expectPage(page, '/users?q=sp%C3%A4rck', 'Users');
  expect(await historyLength(page)).toBe(length);
  await page.reload();
  await expect(page.getByRole('searchbox')).toHaveValue('spärck');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Karen Spärck Jones/]);
});

test('the guard sends the user to sign in, and then where they were going', async ({ page }) => {
  await page.goto(`${app.url}/users/3/edit`);
  await expectPage(page, '/login?next=%2Fusers%2F3%2Fedit', 'Sign in');
  await button(page, 'Use the sample account').click();
  await expectPage(page, '/users/3/edit', 'Grace Hopper');
  const crumbs = page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link');
  await expect(crumbs).toHaveText(['Users', 'Grace Hopper', 'Edit note']);
  await button(page, 'Sign out').click();
  await expectPage(page, '/login?next=%2Fusers%2F3%2Fedit', 'Sign in');
});

test('a `next` that is no path of the app is ignored', async ({ page }) => {
  await page.goto(`${app.url}/login?next=${app.url.replace('http:', '')}/about`);
  await button(page, 'Use the sample account').click();
  await expectPage(page, '/users', 'Users');
});

test('unsaved changes hold a link and Back until the dialog is answered', async ({ page }) => {
  await startEditing(page);
  await link(page, 'About').click();
  await button(page, 'Keep editing').click();
  await expect(link(page, 'About')).toBeFocused();
  await link(page, 'About').click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(note(page)).toHaveValue('Found a moth');

  await page.evaluate(() => history.back());
  await expect(page.getByRole('dialog')).toBeVisible();
  await expect(page).toHaveURL(`${app.url}/users/3/edit`);
  await button(page, 'Discard').click();
  await expectPage(page, '/users/3', 'Grace Hopper');
  await page.goForward();
  await expect(note(page)).toHaveValue('');
});

test('saving leaves with no dialog', async ({ page }) => {
  await startEditing(page);
  await button(page, 'Save').click();
  await expectPage(page, '/users/3', 'Grace Hopper');
  await expect(page.getByRole('definition').last()).toHaveText('Found a moth');
});

test('the slider replays the sign-in, the typing and the dialog', async ({ page }) => {
  await startEditing(page);
  await link(page, 'About').click();
  await button(page, 'Discard').click();
  await expectPage(page, '/about', 'About');
  await expect(page.getByRole('heading', { name: 'About' })).toBeFocused();
  const length = await historyLength(page);
  const slider = page.getByRole('slider');
  const steps = await slider.getAttribute('max');

  await slider.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('Leave without saving?')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('Leave without saving?')).toBeHidden();
  await expect(note(page)).toHaveValue('Found a moth');
  await page.keyboard.press('ArrowLeft');
  await expect(note(page)).toHaveValue('');
  await slider.fill('1');
  await expectPage(page, '/login?next=%2Fusers%2F3%2Fedit', 'Sign in');
  await page.keyboard.press('End');
  await expectPage(page, '/about', 'About');
  expect([await historyLength(page), await slider.getAttribute('max')]).toEqual([length, steps]);
});

test('a new page gets the title, the focus and the top; Back gets its place', async ({ page }) => {
  await page.setViewportSize({ width: 420, height: 500 });
  await page.goto(`${app.url}/users`);
  await link(page, 'John McCarthy').focus();
  const top = await page.evaluate(() => scrollY);
  expect(top).toBeGreaterThan(0);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'John McCarthy' })).toBeFocused();
  await expect(page).toHaveTitle('John McCarthy · Users · Pioneers');
  await expect(page.getByRole('status')).toHaveText('John McCarthy · Users · Pioneers');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
});

for (const [path, heading] of [
  ['/users', 'Users'],
  ['/users/3', 'Grace Hopper'],
  ['/users/404', 'That didn’t work'],
  ['/users/x', 'Page not found'],
  ['/login', 'Sign in'],
  ['/about', 'About'],
]) {
  test(`${path} shows "${heading}", with no axe violation`, async ({ page }) => {
    await page.goto(app.url + path);
    await expectPage(page, path, heading);
    expect(await findViolations(page)).toEqual([]);
  });
}

test('the form and its dialog have no axe violation', async ({ page }) => {
  await startEditing(page);
  expect(await findViolations(page)).toEqual([]);
  await link(page, 'Cancel').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await findViolations(page)).toEqual([]);
});
