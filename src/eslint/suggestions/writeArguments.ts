import type { KnownRoute } from '../registry/readRegistryFile.js';
import type { Schema } from '../registry/readSchemas.js';
import type { FindBinding } from '../syntax/bindings.js';
import { evidentTexts } from '../syntax/evidentTexts.js';
import { evidentType } from '../syntax/evidentType.js';
import { keyName } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { resolveValue } from '../syntax/resolveValue.js';
import type { StringPart } from '../syntax/stringParts.js';
import type { Field, Printer } from './createPrinter.js';
import type { RouteMatch } from './matchRoute.js';
import { decodeExactly, splitAt, splitText, textOf } from './splitUrl.js';

export interface LintedFile {
  print: Printer;
  find: FindBinding;
  isTypeScript: boolean;
}

/** The name of the route's param, if it has just one and so takes a bare value. */
export function soleParam({ info }: KnownRoute): string | undefined {
  const [only, ...others] = info.segments.filter(({ param }) => param);
  return only?.param !== '*' && !only?.isOptional && others.length === 0 ? only?.param : undefined;
}

/** The code of the `params` argument, or `undefined` if the route may refuse one of the values. */
export function writeParams({ route, values }: RouteMatch, file: LintedFile): string | undefined {
  const fields: Field[] = [];
  for (const [name, value] of values) {
    const code = route.params && writeValue(value, route.params.get(name), file, name === '*');
    if (code === undefined) return undefined;
    fields.push([name, code]);
  }
  return soleParam(route) === undefined ? file.print.object(fields) : fields[0]?.[1];
}

/** The `query` and `hash` options that build exactly `tail`, or `undefined` if none are sure to. */
export function writeOptions(
  tail: StringPart[],
  route: KnownRoute,
  file: LintedFile,
): Field[] | undefined {
  const [search = [], hash, ...extra] = splitAt(tail, '#');
  const options: Field[] = [];
  if (search.length > 0) {
    const query = writeQuery(search.slice(1), route, file);
    if (query === undefined) return undefined;
    options.push(['query', query]);
  }
  if (hash) {
    const text = textOf(hash) ?? '';
    if (extra.length > 0 || !/^[\w.-]+$/.test(text)) return undefined;
    options.push(['hash', file.print.string(text)]);
  }
  return options;
}

function writeQuery(search: StringPart[], route: KnownRoute, file: LintedFile): string | undefined {
  const fields = new Map<string, string>();
  for (const pair of splitAt(splitText(search, /(&)/), '&')) {
    // An expression stays in a template: as a value, `undefined` or a default would drop its key.
    const [, key, encoded] = /^([a-z][\w-]*)=([\w.%-]+)$/i.exec(textOf(pair) ?? '') ?? [];
    const value = encoded && decodeExactly(encoded);
    if (!key || !value || fields.has(key) || !route.query) return undefined;

    const schema = route.query.get(key);
    // A built URL leaves out a value that equals its default.
    const code = schema?.defaultText === value ? undefined : writeValue(value, schema, file);
    if (code === undefined) return undefined;
    fields.set(key, code);
  }
  return file.print.object([...fields]);
}

function writeValue(
  value: StringPart,
  schema: Schema | undefined,
  file: LintedFile,
  isSplat = false,
): string | undefined {
  if (typeof value === 'string') return writeText(value, schema, file.print);
  // The library encodes each param, so one that is encoded here would be encoded twice. A splat
  // keeps its slashes, which `encodeURIComponent` would not.
  const isEncodedHere = encoderOf(value) === 'encodeURIComponent' && !isSplat;
  const node = (isEncodedHere && value.type === 'CallExpression' && value.arguments[0]) || value;
  if (node.type === 'SpreadElement' || encoderOf(resolveValue(node, file.find))) return undefined;

  const { wholes, pieces } = evidentTexts(node, file.find);
  // The old string let these stand as they were, and a param would encode them.
  const urlSyntax = isSplat ? /[?#%]/ : /[/?#%]/;
  if (!isEncodedHere && pieces.some((text) => urlSyntax.test(text))) return undefined;
  if (wholes.some((text) => !text || !writeText(text, schema, file.print))) return undefined;
  return mayFit(node, schema, file) ? file.print.expression(node) : undefined;
}

function encoderOf(node: Node): string | undefined {
  const name = node.type === 'CallExpression' ? keyName(node.callee) : undefined;
  return name !== undefined && /^(encodeURI(Component)?|escape)$/.test(name) ? name : undefined;
}

function writeText(text: string, schema: Schema | undefined, print: Printer): string | undefined {
  if (!schema || schema.kind === 'string') return print.string(text);
  const fitsKind = schema.kind === 'int' ? Number.isSafeInteger : Number.isFinite;
  const isExact = fitsKind(Number(text)) && String(Number(text)) === text;
  return schema.kind !== 'opaque' && isExact ? text : undefined;
}

/** False where the file shows that an expression is not of the type that a param takes. */
export function mayFit(node: Node, schema: Schema | undefined, file: LintedFile): boolean {
  const { type, mayBeMissing } = evidentType(node, file.find);
  if (schema?.kind === 'opaque' || (mayBeMissing && file.isTypeScript)) return false;
  if (type === 'unknown') return true;
  if (!schema) return type === 'string' || type === 'number';
  return type === (schema.kind === 'string' ? 'string' : 'number');
}
