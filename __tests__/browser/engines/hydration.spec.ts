import { test } from '../support/engines';
import { servePage } from '../support/serve';

const server = servePage('hydration');
const shown = { isServed: true, isLoading: false, isFocused: false, errors: [] };

async function open(tab, path, guard) {
  await tab.goto(`${server.url}/elsewhere.html`);
  await tab.evaluate((kind) => (sessionStorage.guard = kind), guard);
  await tab.goto(server.url + path);
}

for (const path of ['/doc#part', '/doc?utm_source=x', '/doc/']) {
  test(`the server's /doc hydrates at ${path}, and then moves there`, async ({ tab }) => {
    await open(tab, path, 'sync');
    await tab.poll(() => read()).toEqual({ ...shown, text: path });
  });

  test(`it stays up at ${path} while a guard is asked`, async ({ tab }) => {
    await open(tab, path, 'async');
    await tab.poll(() => read()).toEqual({ ...shown, text: '/doc', isLoading: true });
    await tab.evaluate(() => answer(true));
    await tab.poll(() => read()).toEqual({ ...shown, text: path });
  });
}

test('it is taken away if the guard refuses', async ({ tab }) => {
  await open(tab, '/doc?utm_source=x', 'async');
  await tab.poll(() => read().isLoading).toBe(true);
  await tab.evaluate(() => answer(false));
  await tab.poll(() => read()).toEqual({ ...shown, text: 'not found', isServed: false });
});
