import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { userEnv } from '../../../scripts/tarball.js';
import { getProject } from './project';

async function findFreePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs one of the example's scripts, and waits for webpack to serve the app. */
export async function startExample(script) {
  const port = await findFreePort();
  // In a process group of its own, so that webpack stops with npm.
  const server = spawn('npm', ['run', script, '--', '--port', `${port}`], {
    cwd: getProject('react-router-5').cwd,
    env: userEnv,
    stdio: ['ignore', 'inherit', 'ignore'],
    detached: true,
  });
  const stop = () => process.kill(-server.pid, 'SIGKILL');
  const origin = `http://localhost:${port}`;
  try {
    await expect(async () => {
      expect((await fetch(`${origin}/shelf/main.js`)).status).toBe(200);
    }).toPass({ timeout: 90_000 });
  } catch (error) {
    stop();
    throw error;
  }
  return { origin, stop };
}
