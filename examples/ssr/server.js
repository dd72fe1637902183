// Compiles the app as it is asked for or, with --production, serves what `vite build --app` made.
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} App
 * @property {string} template
 * @property {() => Promise<Record<string, unknown>>} importRender
 * @property {(request: Request, response: Response, next: () => void) => void} serveFile
 * @typedef {import('node:http').IncomingMessage} Request
 * @typedef {import('node:http').ServerResponse} Response
 */

const root = new URL('.', import.meta.url);
const server = createServer();

/** @returns {Promise<App>} */
async function loadSource() {
  const { createServer: createVite } = await import('vite');
  const vite = await createVite({
    root: fileURLToPath(root),
    appType: 'custom',
    server: { middlewareMode: true, hmr: { server } },
  });
  const html = await readFile(new URL('index.html', root), 'utf8');
  return {
    template: await vite.transformIndexHtml('/', html),
    importRender: () => vite.ssrLoadModule('/src/render.tsx'),
    serveFile: vite.middlewares,
  };
}

/** @returns {Promise<App>} */
async function loadBuild() {
  process.env.NODE_ENV = 'production';
  const client = new URL('dist/client/', root);
  // Read once, so that no request's path ever reaches the file system.
  const assets = new Map();
  for (const name of await readdir(new URL('assets', client))) {
    assets.set(`/assets/${name}`, await readFile(new URL(`assets/${name}`, client)));
  }
  return {
    template: await readFile(new URL('index.html', client), 'utf8'),
    importRender: () => import(new URL('dist/server/render.js', root).href),
    serveFile({ url = '' }, response, next) {
      if (!assets.has(url)) return next();
      response.writeHead(200, {
        // The build has only scripts and styles, and each has a hash in its name.
        'content-type': extname(url) === '.css' ? 'text/css' : 'text/javascript',
        'cache-control': 'max-age=31536000, immutable',
      });
      response.end(assets.get(url));
    },
  };
}

const app = await (process.argv.includes('--production') ? loadBuild() : loadSource());

/**
 * @param {Request} request
 * @param {Response} response
 */
async function servePage(request, response) {
  try {
    const { render } = /** @type {typeof import('./src/render')} */ (await app.importRender());
    const { status, headers, body } = await render(request.url ?? '/', app.template);
    response.writeHead(status, headers).end(body);
  } catch (error) {
    console.error(error);
    response.writeHead(500, { 'content-type': 'text/plain' }).end('Internal Server Error');
  }
}

server.on('request', (request, response) =>
  app.serveFile(request, response, () => servePage(request, response)),
);
server.listen(Number(process.env.PORT ?? 5174), '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Listening on http://127.0.0.1:${port}`);
});
