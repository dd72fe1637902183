// Entries that we didn't write: those of other scripts, of iframes, and of the last release.
import { expect } from '@playwright/test';
import releasedEntries from '../../fixtures/history-entries-0.1.json' with { type: 'json' };
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

/** Moves against the blocker, and stays on the page. */
async function blockMove(app, delta, page) {
  await app.set({ isDirty: true });
  await app.go(delta);
  await app.expectAt(page, 'blocked');
  await app.dispatch('cancelNavigation');
  await app.set({ isDirty: false });
  await app.expectAt(page);
}

for (const kind of ['browser', 'hash']) {
  test.describe(`${kind} history`, () => {
    test('a blocked Back to an entry that a script replaced stays in the app', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind, '/about?utm=1');
      await app.write('replaceState', '/about');
      await app.push('/login');
      await blockMove(app, -1, '/login');
      await app.expectStack(['/about', '/login']);
    });

    test('a refused Back to such an entry does too', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.set({ isOpen: true });
      await app.push('/denied?utm=1');
      await app.expectAt('/denied?utm=1');
      await app.write('replaceState', '/denied');
      await app.push('/login');
      await app.set({ isOpen: false });
      await app.go(-1);
      await app.expectAt('/login');
      await app.expectStack(['/', '/denied', '/login']);
    });

    for (const state of [{}, null, 'ours', 'a text']) {
      test(`blocked moves keep a script’s entries with the state ${JSON.stringify(state)}`, async ({
        tab,
      }) => {
        const app = await openCorePage(tab, server.url, kind);
        await app.push('/about');
        await app.write('pushState', '/about?modal', state);
        await app.write('pushState', '/about?step=2', state);
        await app.push('/login');
        for (const delta of [-1, -2, -3, -4]) await blockMove(app, delta, '/login');
        await app.expectStack(['/', '/about', '/about?modal', '/about?step=2', '/login']);
      });
    }

    test('a code that a script strips is gone from the store and the address', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind, '/about?code=1&tab=a');
      await app.write('replaceState', '/about?tab=a');
      if (await tab.evaluate(() => !!window.navigation)) await app.expectAt('/about?tab=a');
      await app.dispatch('updateQuery', { page: 2 });
      await app.expectAt('/about?tab=a&page=2');
      await app.expectStack(['/about?tab=a', '/about?tab=a&page=2']);
    });

    for (const code of ['quick', 'slow']) {
      test(`so is one that a ${code} guard strips, which is asked about it once`, async ({
        tab,
      }) => {
        const app = await openCorePage(tab, server.url, kind, `/callback?code=${code}&tab=a`);
        await app.release();
        await app.expectAt('/callback?tab=a');
        await app.dispatch('updateQuery', { page: 2 });
        await app.expectAt('/callback?tab=a&page=2');
        expect(await tab.evaluate(() => app.codes)).toEqual([code]);
        await app.expectStack(['/callback?tab=a', '/callback?tab=a&page=2']);
      });
    }

    test('a script’s replace doesn’t lose a navigation that is loading', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind, '/about?utm=1');
      await app.push('/slow');
      await app.write('replaceState', '/about');
      await app.release();
      await app.expectAt('/slow');
      await app.expectStack(['/about', '/slow']);
    });
  });
}

test('a code that is stripped before the start never reaches the store', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser', '/about?code=1');
  await tab.evaluate(() => {
    app.stop();
    start({ kind: 'default', beforeStart: () => history.replaceState({}, '', '/about') });
  });
  expect(await app.commits()).toEqual(['/about']);
});

test('updateQuery doesn’t bring back a code while the guard that stripped it waits', async ({
  tab,
}) => {
  const app = await openCorePage(tab, server.url, 'browser', '/callback?code=slow&tab=a');
  await app.dispatch('updateQuery', { page: 2 }, { replace: true });
  await app.release();
  await app.expectAt('/callback?tab=a&page=2');
  await app.expectStack(['/callback?tab=a&page=2']);
});

test('a script’s replace outlasts a navigation that is cancelled', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser', '/about?utm=1');
  await app.push('/slow');
  await app.write('replaceState', '/about');
  await app.dispatch('cancelNavigation');
  await app.expectAt('/about');
  await app.expectStack(['/about']);
});

test('a script that tidies the address meets no blocker, and closes no dialog', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser', '/about?utm=1&ref=2');
  await app.set({ isDirty: true });
  await app.write('replaceState', '/about?ref=2');
  await app.push('/login');
  await app.expectAt('/about?ref=2', 'blocked');
  await app.write('replaceState', '/about');
  await app.dispatch('proceedNavigation');
  await app.expectAt('/login');
  await app.expectStack(['/about', '/login']);
});

test('a script’s push to a guarded page meets the guard', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await tab.evaluate(() => {
    history.pushState({}, '', '/private');
    app.dispatch(lib.updateQuery({ page: 2 }, { replace: true }));
  });
  await app.expectAt('/login');
  expect(await app.commits()).toEqual(['/', '/login']);
});

test('a script keeps the state that it wrote', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.write('pushState', '/?modal', { modal: 'help' });
  await app.write('pushState', '/?list', ['a']);
  await app.push('/about');
  await app.go(-1);
  await app.expectAt('/?list');
  expect(await tab.evaluate(() => history.state)).toEqual(['a']);
  await app.go(-1);
  await app.expectAt('/?modal');
  expect(await tab.evaluate(() => history.state)).toMatchObject({ modal: 'help' });
  expect(await tab.evaluate(() => Object.keys(history))).toEqual([]);
});

test('a blocked Back to a first entry that was wiped unseen stays in the app', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser', '/about#token');
  await app.write('replaceState', '/about#tab', null);
  await tab.click('A plain anchor');
  await app.expectAt('/about#anchor');
  await blockMove(app, -1, '/about#anchor');
  await app.expectStack(['/about#tab', '/about#anchor']);
});

test('a blocked location.replace puts the page back in its own entry', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about');
  await app.set({ isDirty: true });
  await tab.evaluate(() => location.replace('#part'));
  await app.expectAt('/about', 'blocked');
  await app.dispatch('cancelNavigation');
  await app.expectStack(['/', '/about']);
});

for (const [how, addEntry] of [
  ['pushState', (frame, name) => frame.contentWindow.history.pushState(null, '', `?${name}`)],
  [
    'links',
    (frame, name) =>
      new Promise((resolve) => {
        frame.onload = () => setTimeout(resolve, 50);
        frame.contentWindow.location.assign(`/elsewhere.html?${name}`);
      }),
  ],
]) {
  test(`a blocked jump keeps the entries that an iframe’s ${how} added`, async ({
    tab,
    engine,
  }) => {
    const app = await openCorePage(tab, server.url, 'browser');
    await tab.evaluate(async () => {
      window.frame = Object.assign(document.createElement('iframe'), { src: '/elsewhere.html' });
      await new Promise(
        (resolve) => (document.body.appendChild(frame).onload = () => setTimeout(resolve, 50)),
      );
    });
    const length = await app.length();
    await app.push('/about', '/users/1');
    for (const name of ['a', 'b', 'c', 'last'])
      await tab.evaluate(`() => (${addEntry})(frame, '${name}')`);
    await tab.poll(() => history.length).toBe(length + 6);
    await app.push('/users/2');
    // A browser mishandles a move while the iframe is still loading.
    const waitForFrame = (search) =>
      tab
        .poll(() => frames[0].location.search + frames[0].document.readyState)
        .toBe(`${search}complete`);

    for (const delta of [-6, -2]) {
      await blockMove(app, delta, '/users/2');
      await waitForFrame('?last');
    }
    expect(await app.length()).toBe(length + 7);
    for (const [delta, path] of [
      [-5, '/users/1'],
      [-1, '/about'],
      [-1, '/'],
      [7, '/users/2'],
    ]) {
      await app.go(delta);
      await app.expectAt(path);
      // WebKit leaves the iframe as it is.
      if (engine !== 'webkit') await waitForFrame(delta < 0 ? '' : '?last');
    }
  });
}

test('entries that version 0.1.0 wrote work after a reload', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await tab.evaluate((entries) => {
    app.stop();
    for (const [index, { url, state }] of entries.entries()) {
      history[index ? 'pushState' : 'replaceState'](state, '', url);
    }
  }, releasedEntries);
  await app.go(-1);
  await tab.reload();
  await app.expectAt('/users/1#anchor');
  for (const delta of [1, -1, -3]) await blockMove(app, delta, '/users/1#anchor');

  await app.go(-2);
  await app.expectAt('/about?tab=a');
  const { key, usr } = releasedEntries[1].state;
  expect(await tab.evaluate(() => app.state().location)).toMatchObject({ key, state: usr });
  await app.push('/users/2');
  await blockMove(app, -2, '/users/2');
  await app.expectStack(['/', '/about?tab=a', '/users/2']);
});
