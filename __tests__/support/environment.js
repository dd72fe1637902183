import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';
import { runCompiler } from './runCompiler.js';

/** Jest loads this file once for each process, so the compiler stays warm between test files. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.runCompiler = runCompiler;
    this.global.loadTypeScript = () => createRequire(import.meta.url)('typescript');
  }
}
