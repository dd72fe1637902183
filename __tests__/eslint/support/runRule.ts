import { RuleTester } from 'eslint';
import { RuleTester as RuleTester8 } from 'eslint-8';
import { FlatRuleTester as FlatRuleTester8 } from 'eslint-8/use-at-your-own-risk';
import { RuleTester as RuleTester9 } from 'eslint-9';
import plugin from 'redux-named-routes/eslint';
import type { RuleName } from 'redux-named-routes/eslint';
import tseslint from 'typescript-eslint';

export interface Cases {
  valid?: (string | RuleTester.ValidTestCase)[];
  invalid?: RuleTester.InvalidTestCase[];
}

const parserOptions = { ecmaFeatures: { jsx: true } };
const espree = { languageOptions: { parserOptions } };
const typescript = { languageOptions: { parserOptions, parser: tseslint.parser } };
const eslintrc = { parserOptions: { ...parserOptions, ecmaVersion: 2022, sourceType: 'module' } };
const eslintrcTypescript = { ...eslintrc, parser: require.resolve('@typescript-eslint/parser') };

const setUps = [
  ['ESLint 8 (.eslintrc) with espree', RuleTester8, eslintrc],
  ['ESLint 8 (.eslintrc) with typescript-eslint', RuleTester8, eslintrcTypescript],
  ['ESLint 8 (flat) with espree', FlatRuleTester8, espree],
  ['ESLint 9 with espree', RuleTester9, espree],
  ['ESLint 9 with typescript-eslint', RuleTester9, typescript],
  ['ESLint 10 with espree', RuleTester, espree],
  ['ESLint 10 with typescript-eslint', RuleTester, typescript],
];

/** An .eslintrc keeps under `parserOptions` what a flat config has under `languageOptions`. */
function toEslintrc(test) {
  if (!test.languageOptions) return test;
  const { languageOptions, ...rest } = test;
  return { ...rest, parserOptions: languageOptions };
}

/** Runs `cases` on each ESLint version and parser, and `typed` where types can be parsed. */
export function runRule(name: RuleName, cases: Cases, typed: Cases = {}): void {
  for (const [title, Tester, config] of setUps) {
    const sets = title.endsWith('espree') ? [cases] : [cases, typed];
    const adapt = Tester === RuleTester8 ? toEslintrc : (test) => test;
    new Tester(config).run(`${name} on ${title}`, plugin.rules[name], {
      valid: sets.flatMap(({ valid = [] }) => valid).map(adapt),
      invalid: sets.flatMap(({ invalid = [] }) => invalid).map(adapt),
    });
  }
}
