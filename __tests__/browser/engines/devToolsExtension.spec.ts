// The enhancer of the real Redux DevTools extension, sent the messages that its monitor sends.
import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

/** Resolves when the extension has handled the message, for its listener came first. */
const post = (tab, message) =>
  tab.evaluate(
    (given) =>
      new Promise((resolve) => {
        addEventListener('message', ({ data }) => data.source === given.source && resolve());
        postMessage(given, location.origin);
      }),
    { ...message, source: '@devtools-extension' },
  );
const monitor = (tab, type, rest) => post(tab, { type: 'DISPATCH', payload: { type, ...rest } });

/** The id under which the log has the commit of this path. */
const findAction = (tab, path) =>
  tab.evaluate((wanted) => {
    const { stagedActionIds, actionsById } = app.store.liftedStore.getState();
    return stagedActionIds.findLast((id) => actionsById[id].action.payload?.path === wanted);
  }, path);

async function open(tab, ...paths) {
  const app = await openCorePage(tab, server.url, 'browser', '/', { hasExtension: true });
  await post(tab, { type: 'START' });
  await app.push(...paths);
  return app;
}

test('a jump moves the address bar, adds no entry and asks no blocker', async ({ tab }) => {
  const app = await open(tab, '/about', '/users/1');
  await app.set({ isDirty: true });
  for (const path of ['/', '/users/1', '/about']) {
    await monitor(tab, 'JUMP_TO_ACTION', { actionId: await findAction(tab, path) });
    await app.expectAt(path);
  }
  await app.set({ isDirty: false });
  await app.push('/login');
  await app.expectAt('/login');
  await app.expectStack(['/', '/about', '/about', '/login']);
});

test('skipping the last navigation shows the one before, until it is restored', async ({ tab }) => {
  const app = await open(tab, '/about', '/users/1');
  const id = await findAction(tab, '/users/1');
  await monitor(tab, 'TOGGLE_ACTION', { id });
  await app.expectAt('/about');
  await monitor(tab, 'TOGGLE_ACTION', { id });
  await app.expectAt('/users/1');
  await app.expectStack(['/', '/about', '/users/1']);
});

test('a reset goes to the first page', async ({ tab }) => {
  const app = await open(tab, '/about', '/users/1');
  await monitor(tab, 'RESET');
  await app.expectAt('/');
  await app.expectStack(['/', '/about', '/']);
});

test('a commit keeps the page, and a revert returns to it', async ({ tab }) => {
  const app = await open(tab, '/about');
  await monitor(tab, 'COMMIT');
  await app.expectAt('/about');
  await app.push('/users/1');
  await monitor(tab, 'ROLLBACK');
  await app.expectAt('/about');
  await app.expectStack(['/', '/about', '/about']);
});

test('a commit at the first state leaves a page, not a blank one', async ({ tab }) => {
  const app = await open(tab, '/about');
  await monitor(tab, 'JUMP_TO_STATE', { index: 0 });
  await monitor(tab, 'COMMIT');
  await app.expectAt('/');
  expect(await tab.evaluate(() => app.state().name)).toBe('home');
});

test('an imported log goes to its last page, past a guard that would refuse it', async ({
  tab,
}) => {
  let app = await open(tab, '/about');
  await app.set({ isOpen: true });
  await app.push('/private');
  await app.expectAt('/private');
  const state = await tab.evaluate(() => JSON.stringify(app.store.liftedStore.getState()));

  app = await open(tab);
  await post(tab, { type: 'IMPORT', state });
  await app.expectAt('/private');
  await monitor(tab, 'JUMP_TO_ACTION', { actionId: await findAction(tab, '/about') });
  await app.expectAt('/about');
  await app.expectStack(['/about']);
});

test('while changes are locked, Back and a push move nothing and lose no entry', async ({
  tab,
}) => {
  const app = await open(tab, '/about', '/users/1');
  await monitor(tab, 'LOCK_CHANGES', { status: true });
  for (const delta of [-1, -1, -2]) {
    await app.go(delta);
    await app.expectAt('/users/1');
  }
  await app.push('/login');
  await app.expectAt('/users/1');

  await monitor(tab, 'LOCK_CHANGES', { status: false });
  await app.go(-1);
  await app.expectAt('/about');
  await app.expectStack(['/', '/about', '/users/1'], 1);
});
