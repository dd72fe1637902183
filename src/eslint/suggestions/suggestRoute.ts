import type { Rule } from 'eslint';
import type * as ESTree from 'estree';
import { findAttribute } from '../destinations/findDestinations.js';
import type { Destination } from '../destinations/findDestinations.js';
import { isTypeScriptFile } from '../registry/parseFile.js';
import type { KnownRoute, Registry } from '../registry/readRegistryFile.js';
import { pointsAtRegistry, registrySpecifier } from '../registry/specifiers.js';
import { scopedBindings } from '../syntax/bindings.js';
import { rangeOf, unwrap } from '../syntax/nodes.js';
import type { Node } from '../syntax/nodes.js';
import { PACKAGE_NAME } from '../syntax/resolveName.js';
import { membersOf } from '../syntax/resolveValue.js';
import { startsAbsolutePath, stringParts } from '../syntax/stringParts.js';
import type { StringPart } from '../syntax/stringParts.js';
import { createImporter } from './createImporter.js';
import type { Importer } from './createImporter.js';
import { createPrinter } from './createPrinter.js';
import { matchRoute } from './matchRoute.js';
import { argumentList, replaceValue, rewriteAction, rewriteLink } from './rewrites.js';
import type { RouteArguments } from './rewrites.js';
import { splitUrl, textOf } from './splitUrl.js';
import { mayFit, soleParam, writeOptions, writeParams } from './writeArguments.js';
import type { LintedFile } from './writeArguments.js';

export interface Suggestion {
  /** The route's key, as the edits write it. */
  route: string;
  edits: Rule.Fix[];
}

interface Task extends LintedFile {
  destination: Destination;
  registry: Registry;
  context: Rule.RuleContext;
  importer: Importer;
}

/** Edits that name the route and lead to the same URL, or `undefined` where that isn't sure. */
export function suggestRoute(
  destination: Destination,
  registry: Registry,
  context: Rule.RuleContext,
): Suggestion | undefined {
  const { sourceCode } = context;
  const parts = stringParts(destination.node);
  const wouldLoseComments =
    sourceCode.getCommentsInside(destination.node as ESTree.Node).length > 0;
  if (!startsAbsolutePath(parts[0]) || wouldLoseComments) return undefined;

  const print = createPrinter(sourceCode);
  const task: Task = {
    destination,
    registry,
    context,
    print,
    find: scopedBindings(sourceCode),
    isTypeScript: isTypeScriptFile(context.filename),
    importer: createImporter(context, unwrap(destination.node), print),
  };
  const text = textOf(parts);
  const isPattern =
    destination.takes === 'pattern' || (text?.includes('/:') && paramsOf(destination));
  return isPattern ? suggestForPattern(text, task) : suggestForUrl(parts, task);
}

/** What would be the params if the destination were a pattern, as in `pushPath('/users/:id', 42)`. */
function paramsOf(destination: Destination): Node | undefined {
  if (destination.takes === 'routeArgument') return destination.call.arguments[1];
  if (destination.takes !== 'routeAttribute') return undefined;
  return findAttribute(destination.element, 'params')?.value ?? undefined;
}

function suggestForPattern(pattern: string | undefined, task: Task): Suggestion | undefined {
  const { destination, registry } = task;
  const route = registry.routes.find((known) => known.pattern === pattern);
  const params = paramsOf(destination);
  const named = route && (!params || takesParams(route, params, task)) && nameRoute(route, task);
  if (!named) return undefined;
  const needsString = destination.takes === 'pattern' && !route.isPlain;
  const code = needsString ? `${named.route}.absolutePath` : named.route;
  return { ...named, edits: [...named.edits, replaceValue(destination, code)] };
}

/** A route may have schemas that its bare pattern lacks. */
function takesParams(route: KnownRoute, params: Node, task: Task): boolean {
  const schemas = route.params;
  if (!schemas || route.query?.size !== 0) return false;
  if (schemas.size === 0) return true;
  const members = membersOf(params, task.find) ?? [
    { key: soleParam(route), value: unwrap(params) },
  ];
  return members.every(
    ({ key, value }) => key !== undefined && mayFit(value, schemas.get(key), task),
  );
}

function suggestForUrl(parts: StringPart[], task: Task): Suggestion | undefined {
  const { path, tail } = splitUrl(parts);
  const match = matchRoute(path, task.registry);
  const params = match && writeParams(match, task);
  const named = match && nameRoute(match.route, task);
  if (!match || params === undefined || !named) return undefined;

  const options = writeOptions(tail, match.route, task);
  const written = { route: named.route, params, options: options ?? [] };
  const direct = options && passRoute(match.route, written, task);
  if (direct) return { ...named, edits: [...named.edits, direct] };

  // Wherever a string stood, another string can.
  const buildUrl = task.importer.reach({
    name: 'buildUrl',
    source: PACKAGE_NAME,
    isSameSource: (source) => source === PACKAGE_NAME,
  });
  if (!buildUrl) return undefined;
  const call = `${buildUrl.code}(${argumentList(written, task.print)})`;
  const edit = replaceValue(task.destination, options ? call : task.print.template(call, tail));
  return { ...named, edits: [...buildUrl.edits, ...named.edits, edit] };
}

/** Hands the route itself to `pushPath` or a link of ours, where the arguments allow that. */
function passRoute(route: KnownRoute, written: RouteArguments, task: Task): Rule.Fix | undefined {
  const { destination, print, context } = task;
  // A plain string counts as a pattern only with a `:param`; otherwise its second argument is state.
  const isLiteral = route.isPlain && (written.params === '{}' || !route.pattern.includes('/:'));
  if (isLiteral) {
    const isWholeUrl = written.options.length === 0 && !/[:*?]/.test(route.pattern);
    return isWholeUrl ? replaceValue(destination, written.route) : undefined;
  }
  if (destination.takes === 'routeAttribute') {
    return rewriteLink(destination, destination.element, written);
  }
  if (destination.takes !== 'routeArgument') return undefined;

  const [path, state] = destination.call.arguments;
  // A comment or a bracket between the two arguments would not survive their merging.
  const between =
    path && state && context.sourceCode.text.slice(rangeOf(path)[1], rangeOf(state)[0]);
  const isBracketed = path && state === undefined && isInExtraBrackets(path, context);
  if ((between && between.trim() !== ',') || isBracketed) return undefined;
  return rewriteAction(destination.call, written, print);
}

function isInExtraBrackets(argument: ESTree.Node, { sourceCode }: Rule.RuleContext): boolean {
  const before = sourceCode.getTokensBefore(argument, { count: 2 });
  return before.length === 2 && before.every(({ value }) => value === '(');
}

function nameRoute({ exportName, keys }: KnownRoute, task: Task): Suggestion | undefined {
  const { importer, registry, context, print } = task;
  const file = context.physicalFilename;
  const reached = importer.reach({
    name: exportName,
    source: registrySpecifier(file, importer.sources, registry),
    isSameSource: (source) => pointsAtRegistry(source, file, registry),
  });
  return reached && { route: print.member(reached.code, keys), edits: reached.edits };
}
