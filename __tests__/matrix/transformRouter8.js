import { transformSync } from 'esbuild';

/** React Router 8 as CommonJS. It reads `import.meta.hot`, which swc leaves in place. */
export default {
  process(source) {
    const { code } = transformSync(source, {
      format: 'cjs',
      define: { 'import.meta.hot': 'undefined' },
    });
    return { code };
  },
};
