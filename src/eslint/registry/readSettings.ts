import { resolve } from 'node:path';
import type { Rule } from 'eslint';
import { PACKAGE_NAME } from '../syntax/resolveName.js';

export interface RegistryLocation {
  /** An absolute path. */
  file: string;
  /** The specifier that the app imports it by, where that is an alias. */
  importFrom: string | undefined;
}

export interface Problem {
  problem: string;
}

export const SETTINGS_PATH = `settings['${PACKAGE_NAME}']`;

/** Where the settings say the registry is, or `undefined` if they say nothing. */
export function readSettings(context: Rule.RuleContext): RegistryLocation | Problem | undefined {
  const settings: unknown = context.settings[PACKAGE_NAME];
  if (settings === undefined) return undefined;

  const { registry, importFrom }: Record<string, unknown> = { ...Object(settings) };
  if (
    typeof registry === 'string' &&
    (importFrom === undefined || typeof importFrom === 'string')
  ) {
    return { file: resolve(context.cwd, registry), importFrom };
  }
  return {
    problem:
      `${SETTINGS_PATH} should be like { registry: 'src/routes.ts' }, with an optional string ` +
      `importFrom, but is ${JSON.stringify(settings)}.`,
  };
}
