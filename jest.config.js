// `npm test`: every test once, on the root's packages. __tests__/matrix has the other versions.
import { fileURLToPath } from 'node:url';

const swcOptions = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
};

const OWN_MODULES = {
  '^typescript$': '<rootDir>/__tests__/support/sharedTypeScript.cjs',
  '^redux-named-routes$': '<rootDir>/src/index.ts',
  '^redux-named-routes/(.+)$': '<rootDir>/src/$1/index.ts',
  '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'],
};

/** A Jest project for `tests`, which are globs below __tests__. `aliases` swap packages. */
export const project = (displayName, tests, { aliases, globals, ignore = [], ...rest } = {}) => ({
  displayName,
  rootDir: fileURLToPath(new URL('.', import.meta.url)),
  roots: ['<rootDir>/src', '<rootDir>/__tests__'],
  testMatch: tests.map((glob) => `<rootDir>/__tests__/${glob}`),
  testPathIgnorePatterns: [
    '/node_modules/',
    ...ignore.map((path) => `<rootDir>/__tests__/${path}`),
  ],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  transform: { '\\.(ts|tsx|js|mjs)$': ['@swc/jest', swcOptions] },
  // These dependencies ship as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!(@redux-devtools|@octokit|lodash-es)/)'],
  moduleNameMapper: { ...OWN_MODULES, ...aliases },
  // Looking up a global is slow in Jest's sandbox, which the property tests feel.
  sandboxInjectedGlobals: ['Array', 'JSON', 'Math', 'Number', 'Object', 'String'],
  restoreMocks: true,
  globals: {
    REACT_MAJOR: 19,
    ROUTER_MAJOR: 7,
    ESLINT_MAJORS: [10],
    COMPILERS: ['typescript'],
    IS_MATRIX: false,
    ...globals,
  },
  ...rest,
});

/** The folders whose tests need React Router 5. */
export const ROUTER_5_FOLDERS = ['react-router-5/', 'connected-react-router/'];
export const ROUTER_5 = { '^(react-router|react-router-dom)$': '$1-5' };

export default {
  // The default would leave one of two cores idle.
  maxWorkers: '100%',
  testSequencer: fileURLToPath(new URL('__tests__/support/SlowFirst.js', import.meta.url)),
  testTimeout: 30_000,
  // A worker with a large heap can need more than the default half second to exit.
  workerGracefulExitTimeout: 10_000,
  projects: [
    project('main', ['**/*.test.{ts,tsx}'], { ignore: ['matrix/', ...ROUTER_5_FOLDERS] }),
    project(
      'react-router-5',
      ROUTER_5_FOLDERS.map((folder) => `${folder}**/*.test.{ts,tsx}`),
      { aliases: ROUTER_5, globals: { ROUTER_MAJOR: 5 } },
    ),
  ],
};
