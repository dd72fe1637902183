import { RuleTester } from 'eslint';
import { RuleTester as RuleTester9 } from 'eslint-9';
import plugin from 'redux-named-routes/eslint';
import type { RuleName } from 'redux-named-routes/eslint';
import tseslint from 'typescript-eslint';

export interface Cases {
  valid?: (string | RuleTester.ValidTestCase)[];
  invalid?: RuleTester.InvalidTestCase[];
}

const testers = {
  'ESLint 9': RuleTester9 as unknown as typeof RuleTester,
  'ESLint 10': RuleTester,
};

/** Runs `cases` on both ESLint versions with both parsers, and `typed` where types can be parsed. */
export function runRule(name: RuleName, cases: Cases, typed: Cases = {}): void {
  const parserOptions = { ecmaFeatures: { jsx: true } };
  const parsers = [
    { title: 'espree', languageOptions: { parserOptions }, sets: [cases] },
    {
      title: 'typescript-eslint',
      languageOptions: { parserOptions, parser: tseslint.parser },
      sets: [cases, typed],
    },
  ];
  for (const [version, Tester] of Object.entries(testers)) {
    for (const { title, languageOptions, sets } of parsers) {
      new Tester({ languageOptions }).run(
        `${name} on ${version} with ${title}`,
        plugin.rules[name],
        {
          valid: sets.flatMap(({ valid = [] }) => valid),
          invalid: sets.flatMap(({ invalid = [] }) => invalid),
        },
      );
    }
  }
}
