// WebKitGTK through W3C WebDriver. It has no headless mode, so it gets a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findWebKitDriver, findXvfb } from '../../../../scripts/findBrowsers.js';

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program that ends with this process at the latest. */
function start(program, args, options) {
  const child = spawn(program, args, options);
  process.once('exit', () => child.kill());
  return child;
}

export async function launchWebKit() {
  const display = start(findXvfb(), ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [displayNumber] = await once(display.stdout, 'data');
  const port = await findFreePort();
  const driver = start(findWebKitDriver(), [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: `:${Number(displayNumber)}`,
      LIBGL_ALWAYS_SOFTWARE: '1',
    },
  });

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => request('GET', '/status')).toPass({ timeout: 30_000 });
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
  const post = (path, body) => send('POST', path, body);
  const act = (type, ...actions) => post('/actions', { actions: [{ id: type, type, actions }] });
  await post('/timeouts', { script: 120_000 });
  // The first window stays open, or the session would end with the first test.
  const firstWindow = await send('GET', '/window');

  return {
    async close() {
      await send('DELETE', '').finally(() => [driver, display].forEach((child) => child.kill()));
    },
    async openTab() {
      await post('/window', { handle: firstWindow });
      await post('/window', await post('/window/new', { type: 'window' }));
      const run = (expression) =>
        post('/execute/sync', { script: `return ${expression}`, args: [] });
      return {
        async goto(url) {
          await post('/url', { url });
          // The driver can answer before the page's scripts have run.
          const readState = () => run("location.href !== 'about:blank' && document.readyState");
          await expect.poll(() => readState().catch(String), { timeout: 30_000 }).toBe('complete');
        },
        run,
        click: (x, y) =>
          act(
            'pointer',
            { type: 'pointerMove', x, y },
            { type: 'pointerDown', button: 0 },
            { type: 'pointerUp', button: 0 },
          ),
        press: (value) => act('key', { type: 'keyDown', value }, { type: 'keyUp', value }),
        close: () => send('DELETE', '/window'),
      };
    },
  };
}
