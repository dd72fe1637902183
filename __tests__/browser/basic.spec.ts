import { expect, test } from '@playwright/test';
import { collectErrors } from './support/collectErrors.js';
import { findViolations } from './support/findViolations.js';
import { serveApp } from './support/serve.js';

const app = serveApp('examples/basic');

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const link = (page, name) => page.getByRole('link', { name }).first();
const button = (page, name) => page.getByRole('button', { name });
const note = (page) => page.getByRole('textbox', { name: 'Your note' });
const historyLength = (page) => page.evaluate(() => history.length);
const names = (page) => page.locator('.users .name');
const label = (page, name) => page.getByRole('checkbox', { name });
const paneTop = (page) => page.getByRole('main').evaluate((pane) => pane.scrollTop);

const ABOUT_CODE = /About.*\.js$/;

async function expectPage(page, path, heading) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  await expect(page).toHaveURL(app.url + path);
  await expect(page.getByRole('group', { name: 'state.routing' })).toContainText(
    `{ path: "${path}"`,
  );
}

/** With its code in hand, About opens in one step of the slider, however slow the machine is. */
async function preloadAbout(page) {
  const [request] = await Promise.all([
    page.waitForRequest(ABOUT_CODE),
    link(page, 'About').hover(),
  ]);
  await page.evaluate(
    `import('${request.url()}').then(() => new Promise((done) => setTimeout(done)))`,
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
  await preloadAbout(page);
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
  await preloadAbout(page);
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
  ['/users/404', 'Page not found'],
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

test('a missing user is not found, in the words of the loader', async ({ page }) => {
  await page.goto(`${app.url}/about`);
  await link(page, 'Open a user who doesn’t exist').click();
  await expectPage(page, '/users/404', 'Page not found');
  await expect(page.getByRole('main')).toContainText('There is no user number 404.');
  await expect(page.getByRole('group', { name: 'state.routing' })).toContainText('status: 404');
});

test('a moved user redirects, and the old URL leaves no entry', async ({ page }) => {
  await page.goto(`${app.url}/about`);
  await link(page, 'Open a record that has moved').click();
  await expectPage(page, '/users/1', 'Ada Lovelace');
  await page.goBack();
  await expectPage(page, '/about', 'About');
});

test.describe('the list', () => {
  test('takes typing at the end and in the middle while it loads', async ({ page }) => {
    await page.goto(`${app.url}/users`);
    const box = page.getByRole('searchbox');
    await box.pressSequentially('comler', { delay: 30 });
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('pi', { delay: 30 });
    await expectPage(page, '/users?q=compiler', 'Users');
    await expect(names(page)).toHaveText(['Grace Hopper', 'Frances Allen']);
    await expect(box).toBeFocused();
    expect(await box.evaluate((input) => [input.value, input.selectionStart])).toEqual([
      'compiler',
      5,
    ]);
  });

  test('counts two quick labels, sorts, and is put back by Back', async ({ page }) => {
    await page.goto(`${app.url}/users?page=2`);
    await label(page, 'hardware').press('Space');
    await label(page, 'languages').press('Space');
    await expectPage(page, '/users?labels=hardware,languages', 'Users');
    await expect(names(page)).toHaveText(['Konrad Zuse', 'Kathleen Booth']);
    await page.getByRole('combobox', { name: 'Sort' }).press('ArrowDown');
    await expectPage(page, '/users?labels=hardware,languages&sort=name', 'Users');
    await expect(names(page)).toHaveText(['Kathleen Booth', 'Konrad Zuse']);
    await page.goBack();
    await expect(page.getByRole('combobox', { name: 'Sort' })).toHaveValue('number');
    await expect(names(page)).toHaveText(['Konrad Zuse', 'Kathleen Booth']);
  });

  test('pages through a sort, and opens a URL that was edited by hand', async ({ page }) => {
    await page.goto(`${app.url}/users?sort=birth`);
    await expect(names(page).first()).toHaveText('Charles Babbage');
    await button(page, 'Next').dblclick();
    await expectPage(page, '/users?sort=birth&page=3', 'Users');
    await expect(names(page).last()).toHaveText('Dennis Ritchie');
    await page.goto(`${app.url}/users?sort=height&labels=none&page=99`);
    await expect(page.getByText('20 found · page 3 of 3')).toBeVisible();
  });

  test('does not load again for a key that it does not use', async ({ page }) => {
    await page.goto(`${app.url}/users?from=mail`);
    await expectPage(page, '/users?from=mail', 'Users');
    await link(page, 'Users').click();
    await expectPage(page, '/users', 'Users');
    // A loader would have left a step of its own.
    await expect(page.getByText('step 2 of 2')).toBeVisible();
  });
});

test.describe('the preview', () => {
  const FILTERS = '?q=a&labels=languages&sort=name';
  const opener = (page) => link(page, 'Preview Kathleen Booth');

  async function openPreview(page) {
    await page.goto(`${app.url}/users${FILTERS}`);
    await label(page, 'Mask the preview’s URL').uncheck();
    await opener(page).focus();
    const top = await paneTop(page);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog').getByRole('heading')).toHaveText('Kathleen Booth');
    await expect(page).toHaveURL(`${app.url}/users/12/preview${FILTERS}`);
    await expect(link(page, 'Open profile')).toBeFocused();
    return top;
  }

  for (const [way, close] of [
    ['Escape', (page) => page.keyboard.press('Escape')],
    ['Close', (page) => link(page, 'Close').press('Enter')],
    ['Back', (page) => page.goBack()],
  ]) {
    test(`keeps the filters, and ${way} returns the focus to its opener`, async ({ page }) => {
      await openPreview(page);
      await close(page);
      await expect(page.getByRole('dialog')).toBeHidden();
      await expectPage(page, `/users${FILTERS}`, 'Users');
      await expect(page.getByRole('status')).toHaveText('Users · Pioneers');
      await expect(opener(page)).toBeFocused();
    });
  }

  test('leaves the list where it was scrolled to', async ({ page }) => {
    await page.setViewportSize({ width: 1000, height: 500 });
    const top = await openPreview(page);
    expect(top).toBeGreaterThan(0);
    await expect(page.getByRole('status')).toHaveText('Preview · Users · Pioneers');
    expect(await paneTop(page)).toBe(top);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('status')).toHaveText('Users · Pioneers');
    expect(await paneTop(page)).toBe(top);
  });

  test('leads to the profile, which takes the focus and no filters', async ({ page }) => {
    await openPreview(page);
    expect(await findViolations(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await expectPage(page, '/users/12', 'Kathleen Booth');
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
    await page.goBack();
    await expect(page.getByRole('dialog')).toContainText('Kathleen Booth');
  });

  test('opens from its URL, for a moved and a missing user too', async ({ page }) => {
    await page.goto(`${app.url}/users/100/preview?page=2`);
    await expect(page.getByRole('dialog')).toContainText('Ada Lovelace');
    await expect(page).toHaveURL(`${app.url}/users/1/preview?page=2`);
    await page.goto(`${app.url}/users/404/preview?page=2`);
    await expect(page.getByRole('dialog')).toContainText('There is no user number 404.');
    await page.keyboard.press('Escape');
    await expectPage(page, '/users?page=2', 'Users');
  });
});

test('the old page stays until the lazy one has its code', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(ABOUT_CODE, (route) => released.then(() => route.continue()));
  await page.goto(`${app.url}/users`);
  await expectPage(page, '/users', 'Users');
  await link(page, 'About').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expectPage(page, '/users', 'Users');
  release();
  await expectPage(page, '/about', 'About');
});

test('About is kept alive, with its ticks', async ({ page }) => {
  await page.goto(`${app.url}/about`);
  await label(page, 'Filter the list').check();
  await link(page, 'Filter the list').click();
  await expectPage(page, '/users?q=compiler&labels=languages', 'Users');
  await link(page, 'About').click();
  await expect(label(page, 'Filter the list')).toBeChecked();
});

test('the pane starts a new page at the top, and Back and a reload restore it', async ({
  page,
}) => {
  // So low that the profile scrolls too.
  await page.setViewportSize({ width: 1000, height: 300 });
  await page.goto(`${app.url}/users`);
  await link(page, 'John McCarthy').focus();
  const top = await paneTop(page);
  expect([top > 0, await page.evaluate(() => scrollY)]).toEqual([true, 0]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'John McCarthy' })).toBeFocused();
  expect(await paneTop(page)).toBe(0);
  await page.goBack();
  await expect.poll(() => paneTop(page)).toBe(top);
  await page.reload();
  await expect.poll(() => paneTop(page)).toBe(top);
});

for (const [reducedMotion, isAnimated] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`a new page ${isAnimated ? 'fades in' : 'just appears'} under "${reducedMotion}"`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.goto(`${app.url}/users`);
    await expectPage(page, '/users', 'Users');
    await page.evaluate(() => {
      const start = document.startViewTransition.bind(document);
      document.startViewTransition = (options) => {
        const transition = start(options);
        window.animations = transition.ready.then(() =>
          document.getAnimations().flatMap((animation) => animation.animationName ?? []),
        );
        return transition;
      };
    });
    await link(page, 'Grace Hopper').click();
    await expectPage(page, '/users/3', 'Grace Hopper');
    const animations = await page.evaluate(() => window.animations);
    expect(animations).toEqual(
      isAnimated ? expect.arrayContaining([expect.stringContaining('fade-in')]) : [],
    );
  });
}

const apiSwitch = (page) => label(page, 'Make the API fail');
const refreshSign = (page) => page.getByText('Refreshing…');

/** The sample API answers on a timer, so from here on it answers only when the clock is moved. */
async function stopClock(page) {
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 5000));
}

test.describe('the cache', () => {
  async function leaveList(page) {
    await page.goto(`${app.url}/users`);
    await link(page, 'Grace Hopper').click();
    await expectPage(page, '/users/3', 'Grace Hopper');
  }

  test('shows the list on Back before the API answers, and refreshes it', async ({ page }) => {
    await page.clock.install();
    await leaveList(page);
    await stopClock(page);
    await page.goBack();
    await expectPage(page, '/users', 'Users');
    await expect(names(page)).toHaveCount(8);
    await expect(refreshSign(page)).toBeVisible();
    await expect(page.getByRole('progressbar')).toBeHidden();
    await page.clock.resume();
    await expect(refreshSign(page)).toBeHidden();
  });

  test('does not ask the API for a profile that is still fresh', async ({ page }) => {
    await page.clock.install();
    await leaveList(page);
    await page.goBack();
    await expectPage(page, '/users', 'Users');
    await stopClock(page);
    await page.goForward();
    await expectPage(page, '/users/3', 'Grace Hopper');
    await expect(refreshSign(page)).toBeHidden();
  });

  test('drops the list at a save, so the old one never shows', async ({ page }) => {
    await page.clock.install();
    await leaveList(page);
    await link(page, 'Edit note').click();
    await button(page, 'Use the sample account').click();
    await note(page).fill('Found a moth');
    await button(page, 'Save').click();
    await expectPage(page, '/users/3', 'Grace Hopper');
    await stopClock(page);
    await link(page, 'Users').click();
    await expect(page.getByRole('progressbar')).toBeVisible();
    await expectPage(page, '/users/3', 'Grace Hopper');
    await page.clock.resume();
    await expect(page.getByRole('listitem').filter({ hasText: 'Found a moth' })).toContainText(
      'Grace Hopper',
    );
  });

  test('keeps the list, with a notice, when its refresh fails', async ({ page }) => {
    await leaveList(page);
    await apiSwitch(page).check();
    await page.goBack();
    await expect(page.getByRole('alert')).toContainText('The API is down.');
    await expect(names(page)).toHaveCount(8);
    expect(await findViolations(page)).toEqual([]);
    await apiSwitch(page).uncheck();
    await button(page, 'Try again').click();
    await expect(page.getByRole('alert')).toBeHidden();
    await expect(names(page)).toHaveCount(8);
  });
});

test.describe('while the API is down', () => {
  test('a search fails, and the box keeps its text and the focus', async ({ page }) => {
    await page.goto(`${app.url}/users`);
    await expectPage(page, '/users', 'Users');
    await apiSwitch(page).check();
    const box = page.getByRole('searchbox');
    await box.pressSequentially('comp');
    await expect(page.getByRole('alert')).toContainText('The API is down.');
    await expect(names(page)).toHaveCount(0);
    await expect(box).toBeFocused();
    await expect(box).toHaveValue('comp');
    expect(await findViolations(page)).toEqual([]);
    await apiSwitch(page).uncheck();
    await box.press('End');
    await page.keyboard.type('iler');
    await expect(names(page)).toHaveText(['Grace Hopper', 'Frances Allen']);
    await expect(page.getByRole('alert')).toBeHidden();
  });

  test('a save fails, and the form keeps its text for another try', async ({ page }) => {
    await startEditing(page);
    await apiSwitch(page).check();
    await button(page, 'Save').click();
    await expect(page.getByRole('alert')).toContainText('The note wasn’t saved.');
    await expect(note(page)).toHaveValue('Found a moth');
    await apiSwitch(page).uncheck();
    await button(page, 'Save').click();
    await expect(page.getByRole('definition').last()).toHaveText('Found a moth');
  });

  test('a preview fails inside its dialog, which still closes', async ({ page }) => {
    await page.goto(`${app.url}/users`);
    await expectPage(page, '/users', 'Users');
    await apiSwitch(page).check();
    await link(page, 'Preview Grace Hopper').click();
    await expect(page.getByRole('dialog')).toContainText('The API is down.');
    await expect(names(page)).toHaveCount(8);
    expect(await findViolations(page)).toEqual([]);
    await link(page, 'Close').click();
    await expectPage(page, '/users', 'Users');
    await expect(page.getByRole('alert')).toBeHidden();
  });
});

test('the search box shows each letter at once, and searches after a pause', async ({ page }) => {
  await page.clock.install();
  await page.goto(`${app.url}/users`);
  await expectPage(page, '/users', 'Users');
  await stopClock(page);
  const box = page.getByRole('searchbox');
  for (const letter of 'compiler') {
    await box.press(letter);
    await page.clock.runFor(200);
  }
  await expect(box).toHaveValue('compiler');
  await expect(page.getByText('step 1 of 1')).toBeVisible();
  await page.clock.resume();
  await expectPage(page, '/users?q=compiler', 'Users');
  // One search: a step for its loading, and one for its page.
  await expect(page.getByText('step 3 of 3')).toBeVisible();
});

test.describe('the masked preview', () => {
  const opener = (page) => link(page, 'Preview Grace Hopper');

  async function expectPreview(page) {
    await expect(page.getByRole('dialog').getByRole('heading')).toHaveText('Grace Hopper');
    await expect(page).toHaveURL(`${app.url}/users/3`);
  }

  test('shows the profile’s URL, which a new tab and a reload open', async ({ page, context }) => {
    await page.goto(`${app.url}/users?q=compiler`);
    const [tab] = await Promise.all([
      context.waitForEvent('page'),
      opener(page).click({ modifiers: ['ControlOrMeta'] }),
    ]);
    await expectPage(tab, '/users/3', 'Grace Hopper');
    await expect(tab.getByRole('dialog')).toBeHidden();
    await tab.close();

    await opener(page).click();
    await expectPreview(page);
    await expect(names(page)).toHaveText(['Grace Hopper', 'Frances Allen']);
    expect(await findViolations(page)).toEqual([]);
    await page.reload();
    await expectPage(page, '/users/3', 'Grace Hopper');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('opened and closed ten times, leaves one Back to the page before', async ({ page }) => {
    await page.goto(`${app.url}/about`);
    await link(page, 'Filter the list').click();
    for (let round = 0; round < 10; round++) {
      await opener(page).press('Enter');
      await expectPreview(page);
      await (round % 2 ? page.keyboard.press('Escape') : link(page, 'Close').click());
      await expectPage(page, '/users?q=compiler&labels=languages', 'Users');
      await expect(opener(page)).toBeFocused();
    }
    await page.goBack();
    await expectPage(page, '/about', 'About');
  });

  test('leads to the profile at the same URL, and Back returns to the dialog', async ({ page }) => {
    await page.goto(`${app.url}/users`);
    await opener(page).click();
    await link(page, 'Open profile').click();
    await expectPage(page, '/users/3', 'Grace Hopper');
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
    await page.goBack();
    await expectPreview(page);
  });
});

test.describe('the admin section', () => {
  const ADMIN_TEXT = 'Unlock the log';

  /** The scripts that the page has been sent with the section's code in them, whatever their name. */
  function watchCode(page) {
    const scripts = [];
    page.on('response', (response) => {
      if (response.url().endsWith('.js')) scripts.push(response.text());
    });
    return async () => (await Promise.all(scripts)).filter((code) => code.includes(ADMIN_TEXT));
  }

  async function signIn(page) {
    await page.goto(`${app.url}/admin`);
    await button(page, 'Use the sample account').click();
    await expectPage(page, '/admin', 'Admin');
  }

  test('is not fetched until a user who has signed in opens it', async ({ page }) => {
    const getCode = watchCode(page);
    await page.goto(`${app.url}/login`);
    await button(page, 'Use the sample account').click();
    await expectPage(page, '/users', 'Users');
    expect(await getCode()).toHaveLength(0);
    await link(page, 'Admin').click();
    await expect(button(page, ADMIN_TEXT)).toBeVisible();
    expect(await getCode()).toHaveLength(1);
    expect(await findViolations(page)).toEqual([]);
  });

  test('is not fetched for a user whom the guard above it refuses', async ({ page }) => {
    const getCode = watchCode(page);
    await page.goto(`${app.url}/admin/log`);
    await expectPage(page, '/login?next=%2Fadmin%2Flog', 'Sign in');
    await link(page, 'Admin').click();
    await expectPage(page, '/login?next=%2Fadmin', 'Sign in');
    expect(await getCode()).toHaveLength(0);
  });

  test('has a guard that holds on a deep link, and reads its own slice', async ({ page }) => {
    await page.goto(`${app.url}/admin/log`);
    await button(page, 'Use the sample account').click();
    await expectPage(page, '/admin', 'Admin');
    await button(page, ADMIN_TEXT).click();
    await link(page, 'Log').click();
    await expectPage(page, '/admin/log', 'Admin');
    await button(page, 'Sign out').click();
    await button(page, 'Use the sample account').click();
    await expectPage(page, '/admin', 'Admin');
    await expect(button(page, ADMIN_TEXT)).toBeVisible();
  });

  test('takes the log’s title from its data', async ({ page }) => {
    await startEditing(page);
    await button(page, 'Save').click();
    await expectPage(page, '/users/3', 'Grace Hopper');
    await link(page, 'Admin').click();
    await button(page, ADMIN_TEXT).click();
    await link(page, 'Log').click();
    await expect(page.getByRole('definition')).toHaveText('Found a moth');
    await expect(page).toHaveTitle('1 edit · Admin · Pioneers');
    await expect(page.getByRole('status')).toHaveText('1 edit · Admin · Pioneers');
    expect(await findViolations(page)).toEqual([]);
  });

  test('shows a failure in its own error view, inside its layout', async ({ page }) => {
    await signIn(page);
    await button(page, ADMIN_TEXT).click();
    await apiSwitch(page).check();
    await link(page, 'Log').click();
    await expect(page.getByRole('heading', { name: 'This admin page didn’t load' })).toBeVisible();
    await expectPage(page, '/admin/log', 'Admin');
    expect(await findViolations(page)).toEqual([]);
    await apiSwitch(page).uncheck();
    await button(page, 'Try again').click();
    await expect(page.getByText('No note has been edited yet.')).toBeVisible();
  });
});
