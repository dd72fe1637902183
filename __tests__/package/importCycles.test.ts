import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/tsc';

function lint(file, text) {
  const eslint = ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file];
  return spawnSync(process.execPath, eslint, { cwd: ROOT, input: text, encoding: 'utf8' }).stdout;
}

test('the linter refuses an import circle in src, even one of types alone', () => {
  const text = "export type { Engine } from './createEngine.js';\n";
  expect(lint('src/navigation/engine/types.ts', text)).toContain('closes a circle');
});
