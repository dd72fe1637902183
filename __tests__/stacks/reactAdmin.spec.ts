import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { openScript } from './support/openScript';
import { getProject } from './support/project';

async function bundle(alias) {
  const { cwd } = getProject('react-admin');
  const { outputFiles, metafile } = await build({
    absWorkingDir: cwd,
    stdin: { contents: "import './devTools.js'; import './admin.jsx';", resolveDir: cwd },
    alias,
    bundle: true,
    define: { global: 'window', 'process.env.NODE_ENV': '"development"' },
    metafile: true,
    write: false,
  });
  const hasOldPackage = /node_modules\/connected-react-router\//.test(
    Object.keys(metafile.inputs).join(),
  );
  return { script: outputFiles[0].text, hasOldPackage };
}

const withAlias = () =>
  bundle({ 'connected-react-router': 'redux-named-routes/connected-react-router' });

const titles = (page) => page.locator('tbody .column-title');

async function logIn(page) {
  await expect(page).toHaveURL(/#\/login$/);
  await page.locator('#username').fill('ada');
  await page.locator('#password').fill('any');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(titles(page)).toHaveText(['Blue Hour', 'Red Shift']);
}

async function filterAndOpen(page) {
  await page.locator('#q').fill('Blue');
  await expect(page).toHaveURL(/#\/albums\?.*Blue/);
  await expect(titles(page)).toHaveText(['Blue Hour']);
  await titles(page).click();
  await expect(page).toHaveURL(/#\/albums\/a%20b$/);
  await expect(page.locator('#title')).toHaveValue('Blue Hour');
}

/** Each `LOCATION_CHANGE` in the DevTools log, with its index there. */
const readChanges = (page) =>
  page.evaluate(() => {
    const { stagedActionIds, actionsById } = window.store.liftedStore.getState();
    return stagedActionIds.flatMap((id, index) => {
      const { type, payload } = actionsById[id].action;
      if (type !== '@@router/LOCATION_CHANGE') return [];
      return {
        index,
        move: `${payload.action} ${payload.location.pathname}${payload.location.search}`,
      };
    });
  });

/** Goes through the app, and gives what another package under it could change. */
async function tour(page, script) {
  const problems = await openScript(page, script);
  await logIn(page);
  await filterAndOpen(page);
  await page.locator('#title').fill('Blue Moon');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveURL(/#\/albums$/);
  await expect(titles(page)).toHaveText(['Blue Moon']);

  await page.goBack();
  await expect(page.locator('#title')).toHaveValue('Blue Moon');
  const moves = (await readChanges(page)).map(({ move }) => move);
  const entries = await page.evaluate('history.length');

  await page.reload();
  await expect(page.locator('#title')).toHaveValue('Blue Hour');
  await page.getByRole('button', { name: 'Profile' }).click();
  await page.getByRole('menuitem', { name: 'Logout' }).click();
  await expect(page.locator('#username')).toBeVisible();
  await expect(page).toHaveURL(/#\/login$/);
  expect(await page.evaluate('store.getState().router.location.pathname')).toBe('/login');
  return { moves, entries, problems: problems.map((text) => text.split('\n')[0]) };
}

test('react-admin 3 does with the alias what it does without', async ({ context }) => {
  const [old, ours] = [await bundle({}), await withAlias()];
  expect([old.hasOldPackage, ours.hasOldPackage]).toEqual([true, false]);
  const expected = await tour(await context.newPage(), old.script);
  expect(expected.moves).toContain('POP /albums/a b');
  expect(await tour(await context.newPage(), ours.script)).toEqual(expected);
});

test('a DevTools jump in react-admin 3 moves the page, and adds no entry', async ({ page }) => {
  await openScript(page, (await withAlias()).script);
  await logIn(page);
  await filterAndOpen(page);
  const entries = await page.evaluate('history.length');
  const changes = await readChanges(page);
  const jumpTo = (index) =>
    page.evaluate(`store.liftedStore.dispatch({ type: 'JUMP_TO_STATE', index: ${index} })`);

  await jumpTo(changes.at(-1).index - 1);
  await expect(page).toHaveURL(/#\/albums\?.*Blue/);
  await expect(titles(page)).toHaveText(['Blue Hour']);
  await jumpTo(changes.at(-1).index);
  await expect(page).toHaveURL(/#\/albums\/a%20b$/);
  await expect(page.locator('#title')).toHaveValue('Blue Hour');
  expect(await page.evaluate('history.length')).toBe(entries);
  expect(await readChanges(page)).toEqual(changes);
});
