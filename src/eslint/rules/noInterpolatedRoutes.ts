import type { Rule } from 'eslint';
import type { RouteEntry } from '../registry/readTree.js';
import { visitRegistries } from '../registry/visitRegistries.js';
import { branchesOf, calledMethod, unwrap } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { startsAbsolutePath, stringParts } from '../syntax/stringParts.js';

export const noInterpolatedRoutes: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow templates and concatenation in the patterns of a registry' },
    schema: [],
    messages: {
      interpolated:
        "Expected one string literal, but this pattern is put together from parts, so a search can't " +
        'find it. Write it out, with `:name` for a value, or make it a relative child of `route()`.',
    },
  },
  create: (context) =>
    visitRegistries(context, (entries) => {
      // A subtree that is mounted twice is still written once.
      for (const node of new Set(entries.flatMap(interpolationsIn))) {
        context.report({ node, messageId: 'interpolated' });
      }
    }),
};

function interpolationsIn({ written, isPlain }: RouteEntry): Node[] {
  return written
    .map((node) => (node.type === 'ArrowFunctionExpression' ? node.body : node))
    .flatMap(branchesOf)
    .map(unwrap)
    .filter((node) => isInterpolated(node) && (!isPlain || looksLikePath(node)));
}

function isInterpolated(node: Node): boolean {
  if (node.type === 'TemplateLiteral') return node.expressions.length > 0;
  if (node.type === 'BinaryExpression') return node.operator === '+';
  const method = calledMethod(node);
  return (
    method?.name === 'concat' ||
    (method?.name === 'join' && method.receiver.type === 'ArrayExpression')
  );
}

/** A plain object may also hold titles, sums and other sites' URLs. */
function looksLikePath(node: Node): boolean {
  return startsAbsolutePath(stringParts(node).find((part) => typeof part === 'string'));
}
