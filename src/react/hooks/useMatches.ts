import { useMemo } from 'react';
import type { RoutingView } from '../../navigation/view.js';
import { getOwn, isPlainObject } from '../../routes/json.js';
import type { NodeName } from '../../routes/registeredTypes.js';
import type { RouteNode } from '../../routes/types.js';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { findOwnPath, findTrail } from '../../navigation/routes/trail.js';
import { useHydrationWait } from '../useHydrationWait.js';
import { useSlice } from '../useSlice.js';
import type { Section } from '../views/sections/types.js';

/** A route or group on the way to the page. */
export interface Match<Meta = unknown> {
  name: NodeName;
  route: RouteNode;
  /** Its own URL, with the page's params. `null` for a group with no index. */
  path: string | null;
  /** The page's params. */
  params: Record<string, unknown>;
  /** A group has that of its index, except on the index itself. */
  meta: Meta | undefined;
  /** What its loader returned. */
  data: unknown;
  /** What its loader's `title` makes of the data, or else `meta.title`. */
  title: string | undefined;
}

function toText(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}

/** The `title` of the node's loader, applied to its data. A fault in it mustn't cost the page. */
function makeTitle(view: RoutingView, name: string, data: unknown): string | undefined {
  if (data === undefined) return undefined;
  const own = view.hooks.covering(name).filter((node) => node.name === name && node.hooks.load);
  try {
    return toText(own.at(-1)?.hooks.title?.(data));
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

function findMatches<Meta>(view: RoutingView, page: RoutingState): Match<Meta>[] {
  const { table } = view;
  return findTrail(table, page.name).map((node, position, trail) => {
    // Each `meta` appears once, so that breadcrumbs don't repeat themselves.
    const isLentBelow = node.target !== node && trail[position + 1]?.target === node.target;
    const meta = isLentBelow ? undefined : node.target?.meta;
    const data = getOwn(page.data, node.name);
    return {
      name: node.name,
      route: node.getNode!(),
      path: findOwnPath(table, node, page),
      params: page.params,
      meta: meta as Meta | undefined,
      data,
      title: makeTitle(view, node.name, data) ?? toText(isPlainObject(meta) && meta.title),
    };
  });
}

/** A server has rendered titles that come with a lazy section's code, so hydration waits for it. */
function useSectionTitles(): void {
  const { routing, view } = useScope();
  const findSection = ({ name }: RoutingState): Section | undefined =>
    view.table.find(name)?.sections?.[0] as Section | undefined;
  const page = useSlice((slice) => findSection(slice) && slice);
  useHydrationWait(() => page && findSection(page)?.admit(routing, page));
}

/** The page's route and the routes and groups above it, outermost first. */
export function useMatches<Meta = unknown>(): Match<Meta>[] {
  const { view } = useScope();
  useSectionTitles();
  const select = useMemo(() => {
    let page: RoutingState | undefined;
    let matches: Match<Meta>[] = [];
    let hookCount = 0;
    return (next: RoutingState): Match<Meta>[] => {
      // A loader and its `title` may be registered after the data is there, as from a server.
      const count = view.hooks.covering(next.name).length;
      const isSame =
        count === hookCount &&
        page?.name === next.name &&
        page.params === next.params &&
        page.location.pathname === next.location.pathname &&
        matches.every(({ name, data }) => data === getOwn(next.data, name));
      if (!isSame) matches = findMatches(view, (page = next));
      hookCount = count;
      return matches;
    };
  }, [view]);
  return useSlice(select);
}
