import { RolldownMagicString } from 'rolldown';
import { parseSync, Visitor } from 'rolldown/utils';
import { shortProperties, shortStrings } from './shortNames.js';

function shorten(source, id) {
  const code = new RolldownMagicString(source);

  function shortenKey({ name, start, end }, { computed, shorthand }) {
    const short = !computed && shortProperties.get(name);
    if (short) code.overwrite(start, end, shorthand ? `${short}: ${name}` : short);
  }

  new Visitor({
    MemberExpression: (node) => shortenKey(node.property, node),
    Property: (node) => shortenKey(node.key, node),
    PropertyDefinition: (node) => shortenKey(node.key, node),
    MethodDefinition: (node) => shortenKey(node.key, node),
    JSXMemberExpression: (node) => shortenKey(node.property, node),
    JSXAttribute: (node) => shortenKey(node.name, node),
    Literal({ value, start, end }) {
      if (shortStrings.has(value)) code.overwrite(start, end, `'${shortStrings.get(value)}'`);
    },
  }).visit(parseSync(id, source).program);
  return code.toString();
}

/**
 * An app's minifier can't know which names are safe to change, so this rolldown plugin does it.
 * rolldown's own `mangleProps` takes one chunk only, and `minifySync` drops `@__PURE__` comments.
 */
export function shortenInternals() {
  return { name: 'shorten-internals', transform: { filter: { id: /\.tsx?$/ }, handler: shorten } };
}
