import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import namedRoutes from 'redux-named-routes/eslint';
import tseslint from 'typescript-eslint';
import { noImportCycles } from './scripts/noImportCycles.js';

/** Imports point one way: a folder of `src/` may use only the folders and packages listed. */
const layers = {
  routes: { folders: [], packages: [] },
  state: {
    folders: ['routes'],
    packages: ['redux', '@reduxjs/toolkit', 'history'],
  },
  navigation: {
    folders: ['routes', 'state'],
    packages: ['redux', '@reduxjs/toolkit', 'history'],
  },
  react: {
    folders: ['routes', 'state', 'navigation'],
    packages: ['redux', 'history', 'react', 'react-redux'],
  },
  hydration: { folders: ['state', 'navigation'], packages: ['react', 'react-redux'] },
  'react-router': {
    folders: ['routes', 'state', 'navigation', 'hydration'],
    packages: ['redux', 'history', 'react', 'react-redux', 'react-router'],
  },
  'react-router-5': {
    folders: ['routes', 'state', 'navigation', 'hydration'],
    packages: ['redux', 'history', 'react', 'react-redux', 'react-router'],
  },
  'connected-react-router': {
    folders: ['routes', 'state', 'navigation', 'react-router-5'],
    packages: ['redux', 'history', 'react', 'react-redux', 'react-router'],
  },
  eslint: { folders: ['routes'], packages: ['eslint', 'estree', 'node:.+'] },
};

function restrictImports([layer, { folders, packages }]) {
  const closed = Object.keys(layers).filter((other) => other !== layer && !folders.includes(other));
  const message = 'This import runs against the layers in docs/architecture.md.';
  const patterns = [
    { regex: `^(\\.\\./)+(${closed.join('|')})/`, message },
    { regex: '^(\\.\\./)+index\\.js$', message },
    { regex: `^(?!\\.|(${packages.join('|')})$)`, message },
  ];
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '.dist-*', '**/.tmp-*', 'test-results']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'local/no-import-cycles': 'error',
    },
  },
  {
    files: ['src/*react*/**', 'src/hydration/**', 'examples/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  Object.entries(layers).map(restrictImports),
  ['basic', 'ssr', 'react-router'].map((example) => ({
    files: [`examples/${example}/**`],
    extends: [namedRoutes.configs.recommended],
    settings: { 'redux-named-routes': { registry: `examples/${example}/src/routes.ts` } },
  })),
);
