import type * as ESTree from 'estree';
import type { FindBinding } from '../syntax/bindings.js';
import { branchesOf, calledMethod, isFunction, keyName, unwrap } from '../syntax/nodes.js';
import type { JsxAttribute, JsxOpeningElement, Node } from '../syntax/nodes.js';
import { calleeName, isImportedFrom, PACKAGE_NAME, resolveName } from '../syntax/resolveName.js';
import { resolveValue } from '../syntax/resolveValue.js';
import { isHistory } from './isHistory.js';

/** An expression that says where to go, and what could stand in its place. */
export type Destination = { node: Node; isAttributeValue?: boolean } & (
  | { takes: 'routeArgument'; call: ESTree.CallExpression }
  | { takes: 'routeAttribute'; element: JsxOpeningElement }
  | { takes: 'url' | 'pattern' }
);

const ACTIONS = ['pushPath', 'replacePath'];
const LINKS = ['Link', 'NavLink', 'Redirect', 'Navigate'];

export function destinationsOfCall(call: ESTree.CallExpression, find: FindBinding): Destination[] {
  const [node] = call.arguments;
  if (!node) return [];
  const callee = calleeName(call, find);

  if (callee && ACTIONS.includes(callee.name)) {
    // A prop or a wrapper of the same name may take strings only.
    const isOurs = callee.origin === 'global' || isImportedFrom(callee, PACKAGE_NAME);
    return expand(isOurs ? { node, takes: 'routeArgument', call } : { node, takes: 'url' });
  }
  const navigates =
    callee?.name === 'navigate' ||
    calleeName(resolveValue(call.callee, find), find)?.name === 'useNavigate' ||
    isHistoryCall(call, find);
  return navigates ? expand({ node, takes: 'url' }) : [];
}

function isHistoryCall(call: ESTree.CallExpression, find: FindBinding): boolean {
  const method = calledMethod(call);
  if (method?.name !== 'push' && method?.name !== 'replace') return false;
  // A string's `replace` takes text or a function where a history's takes state.
  const [, second] = call.arguments;
  const replacesText =
    method.name === 'replace' &&
    second !== undefined &&
    (isFunction(second) || (second.type === 'Literal' && typeof second.value === 'string'));
  return !replacesText && isHistory(method.receiver, find);
}

export function destinationsOfElement(
  element: JsxOpeningElement,
  find: FindBinding,
): Destination[] {
  // A lower-case tag is an HTML element, whatever variable shares its name.
  if (element.name.type === 'JSXIdentifier' && /^[a-z]/.test(element.name.name)) return [];
  const component = resolveName(element.name, find);
  const isRoute = component?.name === 'Route';
  if (!component || (!isRoute && !LINKS.includes(component.name))) return [];

  const node = findAttribute(element, isRoute ? 'path' : 'to')?.value;
  if (!node) return [];
  const place = { node, isAttributeValue: true };
  if (isRoute) return expand({ ...place, takes: 'pattern' });
  return isImportedFrom(component, `${PACKAGE_NAME}/react`)
    ? expand({ ...place, takes: 'routeAttribute', element })
    : expand({ ...place, takes: 'url' });
}

export function findAttribute(element: JsxOpeningElement, name: string): JsxAttribute | undefined {
  return element.attributes.find(
    (attribute): attribute is JsxAttribute =>
      attribute.type === 'JSXAttribute' && attribute.name.name === name,
  );
}

/** Looks into `a ? b : c`, `{ pathname }` and a list of patterns, where only a string can stand. */
function expand(destination: Destination): Destination[] {
  const node = unwrap(destination.node);
  const takes = destination.takes === 'pattern' ? 'pattern' : 'url';
  const inner = innerExpressions(node, takes === 'pattern');
  return inner ? inner.flatMap((part) => expand({ node: part, takes })) : [destination];
}

function innerExpressions(node: Node, allowsList: boolean): Node[] | undefined {
  switch (node.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return branchesOf(node);
    case 'ObjectExpression':
      return node.properties.flatMap((property) =>
        property.type === 'Property' && keyName(property.key, property.computed) === 'pathname'
          ? [property.value]
          : [],
      );
    case 'ArrayExpression':
      return allowsList ? node.elements.flatMap((element) => element ?? []) : [];
    default:
      return undefined;
  }
}
