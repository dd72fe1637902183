import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

export const DELAY_MS = 200;

const HERE = fileURLToPath(new URL('.', import.meta.url));

const HTML = `<!doctype html>
<link rel="icon" href="data:," />
<style>nav { float: left; width: 10em } nav a { display: block } .active { color: red }</style>
<div id="root"></div>
<script type="module" src="/main.js"></script>`;

// These two give `performance.now()` its finest resolution.
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cache-control': 'no-store',
};

/** Takes our package from another built checkout, and what that imports from this one. */
function useCheckout(checkout) {
  const dist = join(realpathSync(checkout), 'dist', 'esm');
  return {
    resolveId(id, importer) {
      const [name, subpath = ''] = id.split('/');
      if (name === 'redux-named-routes') return join(dist, subpath, 'index.js');
      const isDependency = importer?.startsWith(dist) && !id.startsWith('.');
      return isDependency ? this.resolve(id, join(HERE, 'serveApp.js')) : null;
    },
  };
}

async function bundle(name, { script = 'measurePage', minify = true, checkout }) {
  const entry = `
    import { start } from ${JSON.stringify(join(HERE, 'apps', `${name}.tsx`))};
    import { measure } from ${JSON.stringify(join(HERE, `${script}.js`))};
    window.measure = (site) => measure(start, site);`;
  const { output } = await build({
    input: 'main',
    plugins: [
      {
        resolveId: (id) => (id === 'main' ? id : null),
        load: (id) => (id === 'main' ? entry : null),
      },
      checkout && useCheckout(checkout),
    ],
    platform: 'browser',
    resolve: { conditionNames: ['browser', 'production', 'module', 'import', 'default'] },
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { minify, entryFileNames: 'main.js', chunkFileNames: 'slow/[name].js' },
    write: false,
    logLevel: 'silent',
  });
  return output;
}

/** Serves an app's production bundle on a free port. Its lazy chunk and its data come late. */
export async function serveApp(name, options = {}) {
  const files = new Map([
    ['/slow/report.json', ['application/json', '{"title":"report"}']],
    ['/slow/record.json', ['application/json', '{"title":"Record"}']],
  ]);
  for (const { fileName, code } of await bundle(name, options)) {
    files.set(`/${fileName}`, ['text/javascript', code]);
  }

  const server = createServer(async ({ url }, response) => {
    if (url.startsWith('/slow/')) await delay(DELAY_MS);
    const [type, body] = files.get(url.split('?')[0]) ?? ['text/html', HTML];
    response.writeHead(200, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
