import type { Rule } from 'eslint';
import { scopedBindings } from '../syntax/bindings.js';
import { memberChain } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { resolveValue } from '../syntax/resolveValue.js';
import { leadsToRegistry } from './leadsToRegistry.js';
import { readRegistryFile } from './readRegistryFile.js';
import { findLocation, mayHoldRegistry } from './readSettings.js';
import { pointsAtRegistry } from './specifiers.js';
import { isRegistryCall } from './visitRegistries.js';

/** The registry's name and the keys after it, or `undefined` for what is no part of a registry. */
export type ReadKeys = (expression: Node) => string[] | undefined;

export function createKeyReader(context: Rule.RuleContext): ReadKeys {
  const find = scopedBindings(context.sourceCode);
  const location = findLocation(context);
  const verdicts = new Map<string, boolean>();

  /** Without the setting, the name is all there is to go by. */
  function isSourceOfRoutes(source: string): boolean {
    if (!location) return true;
    if (!verdicts.has(source)) verdicts.set(source, leadsToRegistry(source, location, context));
    return verdicts.get(source)!;
  }

  function exportsRegistry(source: string, name: string): boolean {
    if (name === 'routes') return isSourceOfRoutes(source);
    if (!location || !pointsAtRegistry(source, context.physicalFilename, location)) return false;
    const registry = readRegistryFile(context);
    if (!registry || 'problem' in registry) return false;
    return registry.routes.some(({ exportName }) => exportName === name);
  }

  function readKeys(expression: Node, trail: Node[]): string[] | undefined {
    const { root, keys } = memberChain(expression);
    if (isRegistryCall(root, find)) return ['routes', ...keys];
    if (root.type !== 'Identifier' || trail.includes(root)) return undefined;

    const binding = find(root.name, root);
    const isNamedRoutes = root.name === 'routes';
    const whole = [root.name, ...keys];
    if (binding.kind === 'global') return isNamedRoutes ? whole : undefined;
    if (binding.kind === 'import') {
      const [member, ...rest] = keys;
      if (binding.name === '*' && member && exportsRegistry(binding.source, member)) {
        return [`${root.name}.${member}`, ...rest];
      }
      const isRegistry =
        (isNamedRoutes && isSourceOfRoutes(binding.source)) ||
        exportsRegistry(binding.source, binding.name);
      return isRegistry ? whole : undefined;
    }
    if (binding.kind !== 'constant') return undefined;
    if (isNamedRoutes && resolveValue(root, find).type === 'ObjectExpression') {
      return mayHoldRegistry(context) ? whole : undefined;
    }
    const aliased = readKeys(binding.value, [...trail, root]);
    if (!aliased) return undefined;
    return aliased.length === 1 ? whole : [...aliased, ...keys];
  }

  return (expression) => readKeys(expression, []);
}
