import type { Rule } from 'eslint';
import type * as ESTree from 'estree';
import { findAttribute } from '../destinations/findDestinations.js';
import type { Destination } from '../destinations/findDestinations.js';
import { rangeOf } from '../syntax/nodes.js';
import type { JsxOpeningElement } from '../syntax/nodes.js';
import type { Field, Printer } from './createPrinter.js';

/** The code of what `pushPath`, `buildUrl` and `<Link>` all take. */
export interface RouteArguments {
  route: string;
  params: string;
  options: Field[];
}

export function argumentList({ route, params, options }: RouteArguments, print: Printer): string {
  if (options.length > 0) return `${route}, ${params}, ${print.object(options)}`;
  return params === '{}' ? route : `${route}, ${params}`;
}

export function replaceValue({ node, isAttributeValue }: Destination, code: string): Rule.Fix {
  return { range: rangeOf(node), text: isAttributeValue ? `{${code}}` : code };
}

/** `pushPath(path, state)` as `pushPath(route, params, { state })`. */
export function rewriteAction(
  call: ESTree.CallExpression,
  written: RouteArguments,
  print: Printer,
): Rule.Fix | undefined {
  const [path, state, ...others] = call.arguments;
  if (!path || others.length > 0 || state?.type === 'SpreadElement') return undefined;
  const stateField: Field[] = state ? [['state', print.expression(state)]] : [];
  return {
    range: [rangeOf(path)[0], rangeOf(state ?? path)[1]],
    text: argumentList({ ...written, options: [...written.options, ...stateField] }, print),
  };
}

/** `to={path}` as `to={route} params={params}`, unless the element may set those props itself. */
export function rewriteLink(
  destination: Destination,
  element: JsxOpeningElement,
  { route, params, options }: RouteArguments,
): Rule.Fix | undefined {
  const hasSpread = element.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
  if (hasSpread || ['params', 'query', 'hash'].some((name) => findAttribute(element, name))) {
    return undefined;
  }
  const props: Field[] = params === '{}' ? options : [['params', params], ...options];
  const attributes = props.map(([name, code]) => ` ${name}={${code}}`).join('');
  return { range: rangeOf(destination.node), text: `{${route}}${attributes}` };
}
