import { RolldownMagicString } from 'rolldown';
import { parseSync, Visitor } from 'rolldown/utils';
import { shortNames } from './shortNames.js';

/**
 * An app's minifier can't know which properties are safe to rename, so this rolldown plugin does
 * it. rolldown's own `mangleProps` takes one chunk only, and `minifySync` drops `@__PURE__`.
 */
export function shortenProperties() {
  return {
    name: 'shorten-properties',
    transform(source, id) {
      if (!/\.tsx?$/.test(id)) return null;
      const code = new RolldownMagicString(source);
      function shorten({ key, property, computed, shorthand }) {
        const { type, name, start, end } = key ?? property;
        const short = !computed && type === 'Identifier' && shortNames.get(name);
        if (short) code.overwrite(start, end, shorthand ? `${short}: ${name}` : short);
      }
      new Visitor({
        MemberExpression: shorten,
        Property: shorten,
        PropertyDefinition: shorten,
        MethodDefinition: shorten,
        JSXAttribute: ({ name }) => shorten({ key: { ...name, type: 'Identifier' } }),
      }).visit(parseSync(id, source).program);
      return code.toString();
    },
  };
}
