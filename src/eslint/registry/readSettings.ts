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

/** Where the settings say the registry is, or `undefined` if they say nothing of it. */
export function readSettings(context: Rule.RuleContext): RegistryLocation | Problem | undefined {
  const settings: unknown = context.settings[PACKAGE_NAME];
  if (settings === undefined) return undefined;

  const { registry, importFrom, ...others }: Record<string, unknown> = { ...Object(settings) };
  if (
    typeof registry === 'string' &&
    (importFrom === undefined || typeof importFrom === 'string')
  ) {
    return { file: resolve(context.cwd, registry), importFrom };
  }
  const hasOnlyComponents =
    registry === undefined && importFrom === undefined && `${Object.keys(others)}` === 'components';
  if (hasOnlyComponents) return undefined;
  return {
    problem:
      `${SETTINGS_PATH} should be like { registry: 'src/routes.ts' }, with an optional string ` +
      `importFrom, but is ${JSON.stringify(settings)}.`,
  };
}

/** The registry's location, if the settings give a valid one. */
export function findLocation(context: Rule.RuleContext): RegistryLocation | undefined {
  const location = readSettings(context);
  return location && 'file' in location ? location : undefined;
}

/** Whether a plain object named `routes` in the linted file counts as routes. */
export function mayHoldRegistry(context: Rule.RuleContext): boolean {
  const location = findLocation(context);
  return !location || location.file === resolve(context.cwd, context.physicalFilename);
}

/** The names of the app's own wrappers of a route, a link or a redirect. */
export function readComponents(context: Rule.RuleContext): string[] | Problem {
  const { components = [] }: Record<string, unknown> = Object(context.settings[PACKAGE_NAME]);
  if (Array.isArray(components) && components.every((name) => typeof name === 'string')) {
    return components;
  }
  return {
    problem:
      `${SETTINGS_PATH}.components should be a list of names, like ['PrivateRoute'], ` +
      `but is ${JSON.stringify(components)}.`,
  };
}
