import type { RuleTester } from 'eslint';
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

const testerOf = (name: string) => jest.requireActual(name).RuleTester;

const setUpsByMajor = {
  8: () => [
    ['ESLint 8 (.eslintrc) with espree', testerOf('eslint-8'), eslintrc],
    ['ESLint 8 (.eslintrc) with typescript-eslint', testerOf('eslint-8'), eslintrcTypescript],
    [
      'ESLint 8 (flat) with espree',
      jest.requireActual('eslint-8/use-at-your-own-risk').FlatRuleTester,
      espree,
    ],
  ],
  9: () => [
    ['ESLint 9 with espree', testerOf('eslint-9'), espree],
    ['ESLint 9 with typescript-eslint', testerOf('eslint-9'), typescript],
  ],
  10: () => [
    ['ESLint 10 with espree', testerOf('eslint'), espree],
    ['ESLint 10 with typescript-eslint', testerOf('eslint'), typescript],
  ],
};
const setUps = ESLINT_MAJORS.flatMap((major) => setUpsByMajor[major]());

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
    const adapt = title.includes('.eslintrc') ? toEslintrc : (test) => test;
    new Tester(config).run(`${name} on ${title}`, plugin.rules[name], {
      valid: sets.flatMap(({ valid = [] }) => valid).map(adapt),
      invalid: sets.flatMap(({ invalid = [] }) => invalid).map(adapt),
    });
  }
}
