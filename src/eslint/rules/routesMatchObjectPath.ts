import type { Rule } from 'eslint';
import { joinMemberName, splitMemberName } from '../convention/enumMembers.js';
import { conventionFor, expectedKeys, keysFit } from '../convention/keyConvention.js';
import type { RouteEntry } from '../registry/readTree.js';
import { segmentsOf } from '../registry/segments.js';
import { visitRegistries } from '../registry/visitRegistries.js';

export const routesMatchObjectPath: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: "Require a route's keys to spell the static segments of its path" },
    schema: [],
    messages: {
      mismatch:
        "Expected the key `{{expected}}` for '{{pattern}}', but found `{{actual}}`. " +
        'The static segments of a path, camel-cased, spell its keys.',
      dynamicKey:
        "Expected the key `{{expected}}` for '{{pattern}}', but found `{{actual}}`. " +
        '`{{key}}` stands for a dynamic segment, and those have no key.',
    },
  },
  create: (context) =>
    visitRegistries(context, (entries) => {
      for (const entry of entries) checkEntry(entry, context);
    }),
};

function checkEntry(entry: RouteEntry, context: Rule.RuleContext): void {
  const { keys: written, pattern, isEnumMember, keyNode } = entry;
  const segments = pattern === undefined ? undefined : segmentsOf(pattern);
  if (!written || !segments) return;

  const convention = conventionFor(segments);
  const parents = written.slice(0, -1);
  const own = written.at(-1) ?? '';
  const keys = isEnumMember ? [...parents, ...splitMemberName(own, convention.spelled)] : written;
  if (keysFit(keys, convention)) return;

  const fitting = expectedKeys(keys, convention);
  const depth = Math.min(parents.length, fitting.length - 1);
  const expected = isEnumMember
    ? [...fitting.slice(0, depth), joinMemberName(fitting.slice(depth), own)]
    : fitting;
  const key = keys.find((name) => convention.paramNames.includes(name) && !fitting.includes(name));
  const data = { expected: expected.join('.'), actual: written.join('.'), pattern };
  context.report(
    key === undefined
      ? { node: keyNode, messageId: 'mismatch', data }
      : { node: keyNode, messageId: 'dynamicKey', data: { ...data, key } },
  );
}
