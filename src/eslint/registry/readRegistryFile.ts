import { readFileSync } from 'node:fs';
import type { Rule } from 'eslint';
import type * as ESTree from 'estree';
import { createInfo, type RouteInfo } from '../../routes/routeInfo.js';
import { topLevelBindings } from '../syntax/bindings.js';
import type { FindBinding } from '../syntax/bindings.js';
import { keyName } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { calleeName, mayBeOurs } from '../syntax/resolveName.js';
import { resolveValue } from '../syntax/resolveValue.js';
import { isTypeScriptFile, parseFile } from './parseFile.js';
import type { Schemas } from './readSchemas.js';
import { readSettings, SETTINGS_PATH } from './readSettings.js';
import type { Problem, RegistryLocation } from './readSettings.js';
import { readTree, rootMount } from './readTree.js';
import type { RouteEntry } from './readTree.js';
import { segmentsOf } from './segments.js';

export interface KnownRoute {
  /** The export that holds it, or `default`. */
  exportName: string;
  keys: string[];
  pattern: string;
  /** A string in a plain object, with none of a route's members. */
  isPlain: boolean;
  params: Schemas;
  query: Schemas;
  /** The route as the library knows it, but for its schemas, which can't be run. */
  info: RouteInfo;
}

export interface Registry extends RegistryLocation {
  routes: KnownRoute[];
  /** The group of them all, for the library to match and build with. */
  root: RouteInfo;
}

/**
 * Reads the registry that the settings name, without running it. Nothing is kept from one linted
 * file to the next, so an editor that stays open sees each saved change.
 */
export function readRegistryFile(context: Rule.RuleContext): Registry | Problem | undefined {
  const location = readSettings(context);
  if (!location || 'problem' in location) return location;
  const program = loadProgram(location.file, context);
  if ('problem' in program) return program;

  const find = topLevelBindings(program);
  const routes = program.body
    .flatMap(exportsOf)
    .flatMap(([exportName, value]) => knownRoutes(exportName, value, find));
  if (routes.length > 0) return { ...location, routes, root: groupOf(routes) };
  return {
    problem:
      `${location.file} exports no routes that can be read. Point ${SETTINGS_PATH}.registry at ` +
      'the file with `export const routes = defineRoutes({ ... })`.',
  };
}

function groupOf(routes: KnownRoute[]): RouteInfo {
  const root = createInfo('', {});
  root.nodes = routes.map(({ info }) => info);
  for (const info of root.nodes) info.root = root;
  return root;
}

function loadProgram(file: string, context: Rule.RuleContext): ESTree.Program | Problem {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return {
      problem:
        `${file} can't be read (${code}). ${SETTINGS_PATH}.registry should be the path of a ` +
        "file, absolute or from ESLint's working directory.",
    };
  }
  try {
    return parseFile(text.replace(/^\uFEFF/, ''), file, context);
  } catch (error) {
    const [reason] = (error as Error).message.split('\n');
    const fix = isTypeScriptFile(file)
      ? 'Fix its syntax, or install typescript-eslint if the project lacks it.'
      : 'Fix its syntax.';
    return { problem: `${file} can't be parsed (${reason}). ${fix}` };
  }
}

function exportsOf(statement: Node): [name: string, value: Node][] {
  if (statement.type === 'ExportDefaultDeclaration') {
    return [['default', statement.declaration as Node]];
  }
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
  const pairs =
    statement.declaration?.type === 'VariableDeclaration'
      ? statement.declaration.declarations.map(({ id }) => ({ exported: id, local: id }))
      : statement.specifiers;
  return pairs.flatMap(({ exported, local }) => {
    const name = keyName(exported);
    return name === undefined ? [] : [[name, local]];
  });
}

function knownRoutes(exportName: string, exported: Node, find: FindBinding): KnownRoute[] {
  const value = resolveValue(exported, find);
  let entries: RouteEntry[] = [];
  if (value.type === 'CallExpression' && mayBeOurs(calleeName(value, find), 'defineRoutes')) {
    entries = value.arguments[0] ? readTree(value.arguments[0], rootMount(), find) : [];
  } else if (exportName === 'routes' || keyName(exported) === 'routes') {
    // Outside `defineRoutes`, what `route()` returns is not yet a route.
    entries = readTree(value, rootMount({ isPlain: true }), find).filter(({ isPlain }) => isPlain);
  }
  return entries.flatMap(({ keys, pattern, isPlain, params, query }) => {
    if (!keys || pattern === undefined || !segmentsOf(pattern)) return [];
    const info = createInfo(keys.join('.'), { pattern });
    return [{ exportName, keys, pattern, isPlain, params, query, info }];
  });
}
