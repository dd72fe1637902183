import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { build, preview } from 'vite';

/**
 * Serves a Vite app on a free port for the tests of this file, against the built package.
 * It is a development build, so that React's warnings show. Read `.url` inside a test.
 */
export function serveApp(root, options) {
  const app = { url: '' };
  let outDir;
  let server;

  test.beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'redux-named-routes-'));
    const config = {
      root,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"development"' },
      // The library's files are outside this package, and must find its React 18 all the same.
      resolve: { dedupe: ['react-18', 'react-dom-18', 'react-redux-8'] },
      build: { outDir, emptyOutDir: true, minify: false },
      preview: { host: '127.0.0.1', port: 0 },
      ...options,
    };
    await build(config);
    server = await preview(config);
    app.url = `http://127.0.0.1:${server.httpServer.address().port}`;
  });
  test.afterAll(async () => {
    await server?.close();
    rmSync(outDir, { recursive: true, force: true });
  });
  return app;
}

/** As `serveApp`, for a folder of ../pages. Each has another document at /elsewhere.html. */
export const servePage = (name) =>
  serveApp(`__tests__/browser/pages/${name}`, { publicDir: '../public' });
