import { readdirSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import plugin from 'redux-named-routes/eslint';
import tseslint from 'typescript-eslint';

const CODE_BLOCK = /^ *```(tsx?|jsx?)\b.*\n([^]*?)^ *```/gm;
const REGISTRY = /\b(defineRoutes|addRoutes|concatRoutes)\(|\broutes\s*=\s*\{/;

const pages = [
  ...readdirSync('.').filter((name) => name === 'README.md'),
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const registries = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(CODE_BLOCK)]
    .map(({ 1: language, 2: code = '', index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      code,
    }))
    .filter(({ code }) => REGISTRY.test(code));
});

const config: Linter.Config = {
  files: ['*.{ts,tsx,js,jsx}'],
  languageOptions: { parser: tseslint.parser },
  plugins: { named: plugin },
  rules: { 'named/routes-match-object-path': 'error', 'named/no-interpolated-routes': 'error' },
};

test('the docs show a registry', () => {
  expect(registries.length).toBeGreaterThan(0);
});

test.each(registries)('the registry at $place follows the conventions', ({ language, code }) => {
  const reports = new Linter().verify(code, config, `block.${language}`);
  expect(reports.map(({ message }) => message)).toEqual([]);
});

test('docs/eslint.md has a section for each rule', () => {
  const page = readFileSync('docs/eslint.md', 'utf8');
  expect(Object.keys(plugin.rules).filter((name) => !page.includes(`## ${name}\n`))).toEqual([]);
});
