import type * as ESTree from 'estree';
import type { FindBinding } from '../syntax/bindings.js';
import { branchesOf, isFunction, keyName, staticString, unwrap } from '../syntax/nodes.js';
import type { JsxAttribute, JsxOpeningElement, Node } from '../syntax/nodes.js';
import {
  calleeName,
  isImportedFrom,
  mayComeFrom,
  ownerOf,
  PACKAGE_NAME,
  resolveName,
} from '../syntax/resolveName.js';
import { resolveValue } from '../syntax/resolveValue.js';
import { isHistory, nestedHistoryMethod } from './isHistory.js';
import { isOldAction } from './oldBindings.js';
import { readSagaEffect } from './readSagaEffect.js';

/** An expression that says where to go, and what could stand in its place. */
export type Destination = { node: Node; isAttributeValue?: boolean } & (
  | { takes: 'routeArgument'; call: ESTree.CallExpression }
  | { takes: 'routeAttribute'; element: JsxOpeningElement }
  | { takes: 'url' | 'pattern' }
);

const ACTIONS = ['pushPath', 'replacePath', 'goBackTo'];
const PATTERN_READERS = [
  'matchPath',
  'useRouteMatch',
  'useMatch',
  'generatePath',
  'createMatchSelector',
];
const ROUTER_PACKAGE = /^(react-router|(redux-named-routes\/)?connected-react-router)\b/;

/** The props of each component that say where it leads or what it matches. */
const PROPS = new Map([
  ['Link', ['to']],
  ['NavLink', ['to']],
  ['Navigate', ['to']],
  ['Redirect', ['from', 'to']],
  ['Route', ['path']],
]);
const WRAPPER_PROPS = ['path', 'from', 'to'];

export function destinationsOfCall(call: ESTree.CallExpression, find: FindBinding): Destination[] {
  const described = readSagaEffect(call, find);
  if (described) return destinationsOfCall(described, find);
  const [node] = call.arguments;
  if (!node) return [];
  const callee = calleeName(call, find);

  if (callee && ACTIONS.includes(callee.name)) {
    // A prop or a wrapper of the same name may take strings only.
    const isOurs = callee.origin === 'global' || isImportedFrom(callee, PACKAGE_NAME);
    return expand(isOurs ? { node, takes: 'routeArgument', call } : { node, takes: 'url' });
  }
  if (callee && PATTERN_READERS.includes(callee.name) && mayComeFrom(callee, ROUTER_PACKAGE)) {
    // `matchPath` takes its pattern second in React Router 5, and first since.
    const candidates = callee.name === 'matchPath' ? call.arguments : [node];
    return candidates.flatMap((argument) => expand({ node: argument, takes: 'pattern' }));
  }
  const navigates =
    callee?.name === 'navigate' ||
    calleeName(resolveValue(call.callee, find), find)?.name === 'useNavigate' ||
    isOldAction(call.callee, find) ||
    isHistoryCall(call, find);
  return navigates ? expand({ node, takes: 'url' }) : [];
}

function isHistoryCall(call: ESTree.CallExpression, find: FindBinding): boolean {
  const nestedMethod = nestedHistoryMethod(call.callee, find);
  const method = nestedMethod ?? calleeName(call, find)?.name;
  if (method !== 'push' && method !== 'replace') return false;
  // A string's `replace` takes text or a function where a history's takes state.
  const [, second] = call.arguments;
  const replacesText =
    method === 'replace' &&
    second !== undefined &&
    (isFunction(second) || (second.type === 'Literal' && typeof second.value === 'string'));
  if (replacesText) return false;
  const owner = ownerOf(call.callee, find);
  return owner ? isHistory(owner, find) : nestedMethod !== undefined;
}

/** `wrappers` names the app's own components that pass these props on. */
export function destinationsOfElement(
  element: JsxOpeningElement,
  wrappers: string[],
  find: FindBinding,
): Destination[] {
  const tag = tagOf(element.name);
  // A lower-case tag is an HTML element, whatever variable shares its name.
  if (/^[a-z][^.]*$/.test(tag)) return [];
  const component = resolveName(element.name, find);
  const isWrapper = wrappers.some((name) => name === tag || name === component?.name);
  const props = isWrapper ? WRAPPER_PROPS : (PROPS.get(component?.name ?? '') ?? []);

  return props.flatMap((prop) => {
    const node = findAttribute(element, prop)?.value;
    if (!node) return [];
    const place = { node, isAttributeValue: true };
    if (prop !== 'to') return expand({ ...place, takes: 'pattern' });
    if (isImportedFrom(component, `${PACKAGE_NAME}/react`)) {
      return expand({ ...place, takes: 'routeAttribute', element });
    }
    // React Router 5's `Redirect` fills the params of `to` from those of `from`.
    const isFilledIn = findAttribute(element, 'from') && staticString(unwrap(node))?.includes('/:');
    return expand({ ...place, takes: isFilledIn ? 'pattern' : 'url' });
  });
}

function tagOf(name: JsxOpeningElement['name']): string {
  return name.type === 'JSXMemberExpression'
    ? `${tagOf(name.object)}.${name.property.name}`
    : `${name.name}`;
}

export function findAttribute(element: JsxOpeningElement, name: string): JsxAttribute | undefined {
  return element.attributes.find(
    (attribute): attribute is JsxAttribute =>
      attribute.type === 'JSXAttribute' && attribute.name.name === name,
  );
}

/**
 * Looks into `a ? b : c`, `{ pathname }`, `{ path }`, a list of patterns and what a function for
 * `to` returns, where only a string can stand.
 */
function expand(destination: Destination): Destination[] {
  const node = unwrap(destination.node);
  const takes = destination.takes === 'pattern' ? 'pattern' : 'url';
  const inner = innerExpressions(node, takes === 'pattern');
  return inner ? inner.flatMap((part) => expand({ node: part, takes })) : [destination];
}

function innerExpressions(node: Node, isPattern: boolean): Node[] | undefined {
  const key = isPattern ? 'path' : 'pathname';
  switch (node.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return branchesOf(node);
    case 'ObjectExpression':
      return node.properties.flatMap((property) =>
        property.type === 'Property' && keyName(property.key, property.computed) === key
          ? [property.value]
          : [],
      );
    case 'ArrowFunctionExpression':
      return isPattern ? [] : [node.body];
    case 'ArrayExpression':
      return isPattern ? node.elements.flatMap((element) => element ?? []) : [];
    default:
      return undefined;
  }
}
