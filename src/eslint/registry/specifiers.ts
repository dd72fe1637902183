import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import { isTypeScriptFile } from './parseFile.js';
import type { RegistryLocation } from './readSettings.js';

export const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;

/** Whether `importer` gets the registry file when it imports `specifier`. */
export function pointsAtRegistry(
  specifier: string,
  importer: string,
  { file, importFrom }: RegistryLocation,
): boolean {
  if (specifier === importFrom) return true;
  if (!specifier.startsWith('.')) return false;
  const target = resolve(dirname(importer), specifier).replace(SCRIPT_EXTENSION, '');
  return [target, join(target, 'index')].includes(file.replace(SCRIPT_EXTENSION, ''));
}

/** A specifier for the registry, with an extension or without as the importer's `others` are. */
export function registrySpecifier(
  importer: string,
  others: string[],
  { file, importFrom }: RegistryLocation,
): string {
  if (importFrom !== undefined) return importFrom;
  const path = relative(dirname(importer), file).split(sep).join('/').replace(SCRIPT_EXTENSION, '');
  return (path.startsWith('../') ? path : `./${path}`) + extensionFor(file, importer, others);
}

function extensionFor(file: string, importer: string, others: string[]): string {
  const actual = extname(file);
  const emitted = actual.replace(/tsx?$/, 'js');
  const siblings = others.filter((other) => other.startsWith('.'));

  if (siblings.some(isTypeScriptFile)) return actual;
  // No resolver guesses `.mjs` or `.cjs`.
  if (/^\.[cm]/.test(actual)) return emitted;
  // Only a TypeScript importer is sure to have `.js` mapped back to `.ts`.
  if (isTypeScriptFile(file) && !isTypeScriptFile(importer)) return '';
  if (siblings.some((sibling) => SCRIPT_EXTENSION.test(sibling))) return emitted;
  if (siblings.some((sibling) => extname(sibling) === '')) return '';
  return !isTypeScriptFile(file) || isInModulePackage(dirname(importer)) ? emitted : '';
}

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}
