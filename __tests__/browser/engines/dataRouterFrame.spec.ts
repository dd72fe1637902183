import { expect } from '@playwright/test';
import { test } from '../support/engines';
import { serveApp } from '../support/serve';

// A sandboxed frame has an origin of its own, so its modules need CORS.
const served = serveApp('__tests__/browser/pages/reactRouterSetups', {
  publicDir: '../public',
  server: { cors: true },
});

test('in a sandboxed frame, a data router’s blocked Back overwrites no entry', async ({ tab }) => {
  await tab.goto(`${served.url}/elsewhere.html`);
  await tab.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { sandbox: 'allow-scripts' });
    frame.src = '/';
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  });
  const run = (code) =>
    tab.evaluate((text) => {
      const { port1, port2 } = new MessageChannel();
      frames[0].postMessage(text, '*', [port2]);
      return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
    }, code);
  const expectAt = (name, pending = null) =>
    expect.poll(() => run('read()')).toEqual([`/${name}`, `/${name}`, name, pending]);

  await run("start({ create: 'createHashRouter' })");
  for (const name of ['one', 'two', 'login']) {
    await run(`app.send(lib.pushPath('/${name}'))`);
    await expectAt(name);
  }
  await run('app.isBlocking = true; history.go(-2)');
  await expectAt('login', '/one');
  await run('app.isBlocking = false; app.send(lib.proceedNavigation())');
  await expectAt('one');
  for (const name of ['two', 'login']) {
    await run('history.forward()');
    await expectAt(name);
  }
  // The router can't save its scroll positions here, and may say so.
  expect((await run('errors')).filter((text) => !/sessionStorage/.test(text))).toEqual([]);
});
