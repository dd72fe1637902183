import type { Rule } from 'eslint';
import type * as ESTree from 'estree';
import { createKeyReader } from '../registry/createKeyReader.js';
import { ROUTE_MEMBERS } from '../registry/routeMembers.js';
import { findVariable } from '../syntax/bindings.js';
import { keyName } from '../syntax/nodes.js';

export const noDestructuredRoutes: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: "Require a route's whole key at every use" },
    schema: [],
    messages: {
      destructured:
        'Destructuring `{{source}}` hides these routes from a search. ' +
        'Write the whole key at each use, starting with `{{source}}`.',
      aliased:
        '`{{alias}}.{{child}}` is hidden from a search for its key. ' +
        'Write `{{source}}.{{child}}` in place of the alias.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const readKeys = createKeyReader(context);

    function check(target: ESTree.Pattern, value: ESTree.Expression | null | undefined): void {
      if (!value) return;
      if (target.type === 'ObjectPattern' && target.properties.some(takesChild)) {
        const source = readKeys(value)?.join('.');
        if (source) context.report({ node: target, messageId: 'destructured', data: { source } });
      } else if (target.type === 'Identifier') {
        checkAlias(target, value);
      }
    }

    /** A variable may hold a route. It splits a key only when a child is read from it. */
    function checkAlias(alias: ESTree.Identifier, value: ESTree.Expression): void {
      const child = findVariable(sourceCode, alias.name, alias)
        ?.references.map(({ identifier }) => childReadFrom(identifier as Rule.Node))
        .find((key) => key !== undefined);
      const keys = child === undefined ? undefined : readKeys(value);
      if (!keys || keys.length === 1 || keys.some(isRouteMember)) return;
      const data = { alias: alias.name, child, source: keys.join('.') };
      context.report({ node: alias, messageId: 'aliased', data });
    }

    return {
      VariableDeclarator: ({ id, init }) => check(id, init),
      AssignmentExpression: ({ left, right }) => check(left, right),
      AssignmentPattern: ({ left, right }) => check(left, right),
    };
  },
};

function isRouteMember(key: string | undefined): boolean {
  return key === 'meta' || (key !== undefined && ROUTE_MEMBERS.includes(key));
}

function takesChild(property: ESTree.AssignmentProperty | ESTree.RestElement): boolean {
  return property.type !== 'Property' || !isRouteMember(keyName(property.key, property.computed));
}

function childReadFrom(use: Rule.Node): string | undefined {
  const { parent } = use;
  if (parent?.type !== 'MemberExpression' || parent.object !== use) return undefined;
  // A child is never called, so this is a method such as `toString()`.
  if (parent.parent.type === 'CallExpression' && parent.parent.callee === parent) return undefined;
  const key = keyName(parent.property, parent.computed);
  return isRouteMember(key) ? undefined : key;
}
