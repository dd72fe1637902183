import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { Rule } from 'eslint';
import { topLevelBindings } from '../syntax/bindings.js';
import { keyName } from '../syntax/nodes.js';
import { parseFile } from './parseFile.js';
import type { RegistryLocation } from './readSettings.js';
import { pointsAtRegistry, SCRIPT_EXTENSION } from './specifiers.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs'];

/** Whether the `routes` that the linted file imports from `specifier` are the registry file's. */
export function leadsToRegistry(
  specifier: string,
  location: RegistryLocation,
  context: Rule.RuleContext,
): boolean {
  const visited = new Set<string>();

  function leads(source: string, importer: string): boolean {
    if (pointsAtRegistry(source, importer, location)) return true;
    if (!source.startsWith('.')) return mayBeAliasOf(source, location);
    const file = findModule(resolve(dirname(importer), source));
    if (!file || visited.has(file)) return false;
    visited.add(file);
    return sourcesOfRoutes(file, context).some((next) => leads(next, file));
  }

  return leads(specifier, context.physicalFilename);
}

/** Aliases are the bundler's business, so `@/app/routes` passes for a file that ends in `app/routes`. */
function mayBeAliasOf(specifier: string, { file }: RegistryLocation): boolean {
  const stem = (path: string) => path.replace(SCRIPT_EXTENSION, '').replace(/\/index$/, '');
  const written = stem(specifier);
  const tails = [written, written.replace(/^[@~#$]/, ''), written.replace(/^[@~#$][^/]*\//, '')];
  return tails.some((tail) => stem(file.split(sep).join('/')).endsWith(`/${tail}`));
}

function findModule(path: string): string | undefined {
  return [path.replace(SCRIPT_EXTENSION, ''), join(path, 'index')]
    .flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** The modules whose `routes` a file may pass on, as an index file does. */
function sourcesOfRoutes(file: string, context: Rule.RuleContext): string[] {
  let program;
  try {
    program = parseFile(readFileSync(file, 'utf8'), file, context);
  } catch {
    return [];
  }
  const binding = topLevelBindings(program)('routes', program);
  const named = program.body.flatMap((statement) =>
    statement.type === 'ExportNamedDeclaration' &&
    statement.source &&
    statement.specifiers.some(({ exported }) => keyName(exported) === 'routes')
      ? [String(statement.source.value)]
      : [],
  );
  if (named.length > 0) return named;
  if (binding.kind !== 'global') return binding.kind === 'import' ? [binding.source] : [];
  return program.body.flatMap((statement) =>
    statement.type === 'ExportAllDeclaration' ? [String(statement.source.value)] : [],
  );
}
