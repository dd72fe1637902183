const TOOLKIT = '@reduxjs/toolkit';
const IMPORT = new RegExp(`^import \\{(.+)\\} from "${TOOLKIT}";$`, 'm');

/**
 * Node finds no named exports in Toolkit 1, so an ES module that imports one fails to load. This
 * rolldown plugin sends those imports through toolkit.js, which looks on the default export too.
 * That defeats tree shaking, so the `browser` field swaps it for a plain re-export.
 */
export function toolkitInterop() {
  return {
    name: 'toolkit-interop',
    generateBundle(_options, bundle) {
      const names = new Set();
      for (const chunk of Object.values(bundle)) {
        if (!chunk.imports.includes(TOOLKIT)) continue;
        const [, specifiers] =
          IMPORT.exec(chunk.code) ?? this.error(`${chunk.fileName} must import Toolkit by name.`);
        for (const specifier of specifiers.split(',')) names.add(specifier.trim().split(' ')[0]);
        const root = '../'.repeat(chunk.fileName.split('/').length - 1) || './';
        chunk.code = chunk.code.replace(IMPORT, `import {$1} from "${root}toolkit.js";`);
      }

      const list = [...names].sort().join(', ');
      const files = {
        'toolkit.js': [
          `import * as namespace from "${TOOLKIT}";`,
          'const toolkit = { ...namespace };',
          `export const { ${list} } = toolkit.createAction ? toolkit : toolkit.default;`,
        ],
        'toolkit.browser.js': [`export { ${list} } from "${TOOLKIT}";`],
      };
      for (const [fileName, lines] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName, source: `${lines.join('\n')}\n` });
      }
    },
  };
}
