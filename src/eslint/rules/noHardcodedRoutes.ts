import type { Rule } from 'eslint';
import { destinationsOfCall, destinationsOfElement } from '../destinations/findDestinations.js';
import type { Destination } from '../destinations/findDestinations.js';
import { createKeyReader } from '../registry/createKeyReader.js';
import { readRegistryFile } from '../registry/readRegistryFile.js';
import { readComponents } from '../registry/readSettings.js';
import { suggestRoute } from '../suggestions/suggestRoute.js';
import { scopedBindings } from '../syntax/bindings.js';
import { rangeOf, unwrap } from '../syntax/nodes.js';
import type { JsxOpeningElement, Node } from '../syntax/nodes.js';
import { resolveValue } from '../syntax/resolveValue.js';
import { startsAbsolutePath, stringParts } from '../syntax/stringParts.js';

const HARDCODED = 'Expected a route from the registry, but found the hardcoded path {{path}}.';

export const noHardcodedRoutes: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow hardcoded paths in navigation calls, links and routes' },
    hasSuggestions: true,
    schema: [],
    messages: {
      hardcoded: `${HARDCODED} Name the route, so that a search for its key finds this use.`,
      unreadableRegistry: `${HARDCODED} No route can be suggested: {{problem}}`,
      badSetting: '{{problem}}',
      useRoute: 'Use `{{route}}`.',
    },
  },
  create(context) {
    const find = scopedBindings(context.sourceCode);
    const readKeys = createKeyReader(context);
    const components = readComponents(context);
    const wrappers = 'problem' in components ? [] : components;
    const destinations: Destination[] = [];

    function isHardcoded({ node }: Destination): boolean {
      const [first, second] = stringParts(node);
      if (first === undefined || typeof first === 'string') return startsAbsolutePath(first);
      // An unknown `${base}/edit` may be relative or external, but a known path or route is neither.
      if (!startsAbsolutePath(second)) return false;
      const [prefix] = stringParts(resolveValue(first, find));
      return startsAbsolutePath(prefix) || readKeys(first) !== undefined;
    }

    function reportAll(hardcoded: Destination[]): void {
      // Most files have nothing to report, and never pay for reading the registry.
      if (hardcoded.length === 0) return;
      const registry = readRegistryFile(context);

      for (const destination of hardcoded) {
        const node = unwrap(destination.node);
        const path = context.sourceCode.text.slice(...rangeOf(node)).replace(/\s*\n\s*/g, ' ');
        if (registry && 'problem' in registry) {
          context.report({ node, messageId: 'unreadableRegistry', data: { path, ...registry } });
          continue;
        }
        const suggestion = registry && suggestRoute(destination, registry, context);
        const suggest = suggestion
          ? [
              {
                messageId: 'useRoute',
                data: { route: suggestion.route },
                fix: () => suggestion.edits,
              },
            ]
          : [];
        context.report({ node, messageId: 'hardcoded', data: { path }, suggest });
      }
    }

    return {
      Program() {
        if (!('problem' in components)) return;
        context.report({
          loc: { line: 1, column: 0 },
          messageId: 'badSetting',
          data: { ...components },
        });
      },
      CallExpression(call) {
        destinations.push(...destinationsOfCall(call, find));
      },
      JSXOpeningElement(element: Node) {
        destinations.push(...destinationsOfElement(element as JsxOpeningElement, wrappers, find));
      },
      'Program:exit': () => reportAll(destinations.filter(isHardcoded)),
    };
  },
};
