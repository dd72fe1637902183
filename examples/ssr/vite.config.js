export default {
  // Its own, so that the examples can run side by side.
  cacheDir: '../../node_modules/.vite-ssr',
  // `vite build --app` builds both: the browser's files, and the module that renders a page.
  environments: {
    client: { build: { outDir: 'dist/client' } },
    ssr: { build: { outDir: 'dist/server', ssr: 'src/render.tsx' } },
  },
};
