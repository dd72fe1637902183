import type { Linter, Rule } from 'eslint';
import { noDestructuredRoutes } from './rules/noDestructuredRoutes.js';
import { noHardcodedRoutes } from './rules/noHardcodedRoutes.js';
import { noInterpolatedRoutes } from './rules/noInterpolatedRoutes.js';
import { routesMatchObjectPath } from './rules/routesMatchObjectPath.js';
import { PACKAGE_NAME } from './syntax/resolveName.js';

export type RuleName =
  | 'routes-match-object-path'
  | 'no-interpolated-routes'
  | 'no-hardcoded-routes'
  | 'no-destructured-routes';

export interface RoutesPlugin {
  meta: { name: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    recommended: Linter.Config;
    /** The same for an `.eslintrc` file on ESLint 8. */
    'recommended-legacy': { plugins: string[]; rules: Linter.RulesRecord };
  };
}

// The members are exported by name too, so that what `require` returns is itself a plugin.

export const meta: RoutesPlugin['meta'] = {
  name: `${PACKAGE_NAME}/eslint`,
  namespace: PACKAGE_NAME,
};

export const rules: RoutesPlugin['rules'] = {
  'routes-match-object-path': routesMatchObjectPath,
  'no-interpolated-routes': noInterpolatedRoutes,
  'no-hardcoded-routes': noHardcodedRoutes,
  'no-destructured-routes': noDestructuredRoutes,
};

const everyRule: Linter.RulesRecord = Object.fromEntries(
  Object.keys(rules).map((name) => [`${PACKAGE_NAME}/${name}`, 'error']),
);

export const configs: RoutesPlugin['configs'] = {
  recommended: {
    name: `${PACKAGE_NAME}/recommended`,
    plugins: {
      // A getter, because the plugin and its config refer to each other.
      get [PACKAGE_NAME]() {
        return plugin;
      },
    },
    rules: everyRule,
  },
  'recommended-legacy': { plugins: [PACKAGE_NAME], rules: everyRule },
};

const plugin: RoutesPlugin = { meta, rules, configs };

export default plugin;
