// Vite compiles the app as it is asked for. In production, build it and import the result.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createServer as createVite } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const server = createServer();
const vite = await createVite({
  root,
  appType: 'custom',
  cacheDir: '../../node_modules/.vite-ssr',
  server: { middlewareMode: true, hmr: { server } },
});
const template = await vite.transformIndexHtml('/', await readFile(`${root}index.html`, 'utf8'));

/**
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 */
async function answer(request, response) {
  try {
    const { render } = /** @type {typeof import('./src/render')} */ (
      await vite.ssrLoadModule('/src/render.tsx')
    );
    const { status, headers, body } = await render(request.url ?? '/', template);
    response.writeHead(status, headers).end(body);
  } catch (error) {
    console.error(error);
    response.writeHead(500, { 'content-type': 'text/plain' }).end('Internal Server Error');
  }
}

server.on('request', (request, response) =>
  vite.middlewares(request, response, () => answer(request, response)),
);
server.listen(Number(process.env.PORT ?? 5174), '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Listening on http://127.0.0.1:${port}`);
});
