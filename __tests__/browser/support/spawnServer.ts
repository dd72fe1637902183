import { spawn } from 'node:child_process';

/** Runs the server of examples/ssr, or a copy of it, on a free port. */
export async function spawnServer(file, ...flags) {
  const server = spawn(process.execPath, [file, ...flags], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('The server stopped before it was listening.')));
    server.stdout.on('data', (text) => {
      const [, address] = /Listening on (\S+)/.exec(text) ?? [];
      if (address) resolve(address);
    });
  });
  return { url, close: () => void server.kill() };
}
