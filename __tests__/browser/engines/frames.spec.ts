import { expect } from '@playwright/test';
import { test } from '../support/engines';
import { serveApp } from '../support/serve';

// A sandboxed frame has an origin of its own, so its modules need CORS.
const server = serveApp('__tests__/browser/pages/core', {
  publicDir: '../public',
  server: { cors: true },
});

/** Opens the core page in a frame, and gives a function that runs code there. */
async function openFrame(tab, where) {
  await tab.goto(`${server.url}/elsewhere.html`);
  await tab.evaluate(async (kind) => {
    const frame = document.createElement('iframe');
    if (kind === 'srcdoc') frame.srcdoc = await (await fetch('/')).text();
    else Object.assign(frame, { sandbox: 'allow-scripts', src: '/' });
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.body.append(frame);
    });
  }, where);

  return (work, ...args) =>
    tab.evaluate(
      (code) => {
        const { port1, port2 } = new MessageChannel();
        frames[0].postMessage(code, '*', [port2]);
        return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
      },
      `(${work})(...${JSON.stringify(args)})`,
    );
}

test.describe('in a sandboxed frame', () => {
  const read = () => [location.hash, app.state().path, app.state().pending?.path ?? null];

  test('a blocked Back overwrites no entry', async ({ tab }) => {
    const run = await openFrame(tab, 'sandbox');
    const expectAt = (path, pending = null) =>
      expect.poll(() => run(read)).toEqual([`#${path}`, path, pending]);
    await run(() => {
      start({ kind: 'hash' });
      ['/about', '/users/1', '/users/2'].forEach((path) => app.push(path));
      app.isDirty = true;
      history.back();
    });
    await expectAt('/users/2', '/users/1');
    await run(() => {
      app.isDirty = false;
      app.dispatch(lib.cancelNavigation());
      app.dispatch(lib.goBack());
    });
    await expectAt('/users/1');
    await run(() => history.forward());
    await expectAt('/users/2');
    expect(await run(() => errors)).toEqual([]);
  });

  test('a request from a popstate listener that is ahead of ours follows the Back', async ({
    tab,
  }) => {
    const run = await openFrame(tab, 'sandbox');
    const expectAt = (path) => expect.poll(() => run(read)).toEqual([`#${path}`, path, null]);
    await run(() => {
      addEventListener('popstate', () => app.push('/login'), { once: true, capture: true });
      start({ kind: 'hash' });
      ['/about', '/users/1', '/users/2'].forEach((path) => app.push(path));
      history.go(-2);
    });
    await expectAt('/login');
    expect(await run(() => history.state.idx)).toBe(2);
    await run(() => history.back());
    await expectAt('/about');
  });
});

test('in a srcdoc frame, the error names a history that works there', async ({ tab }) => {
  const run = await openFrame(tab, 'srcdoc');
  const tryPush = (kind) => {
    window.app?.stop();
    start({ kind });
    try {
      app.push('/about');
      return app.state().path;
    } catch ({ message }) {
      return message;
    }
  };
  expect(await run(tryPush, 'default')).toContain('createMemoryHistory in a srcdoc frame');
  expect(await run(tryPush, 'hash')).toContain('createMemoryHistory in a srcdoc frame');
  expect(await run(tryPush, 'memory')).toBe('/about');
});
