import { useMemo } from 'react';
import type { RouteTable } from '../../navigation/routes/routeTable.js';
import { getOwn } from '../../routes/json.js';
import type { NodeName } from '../../routes/registeredTypes.js';
import type { RouteNode } from '../../routes/types.js';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { findOwnPath, findTrail } from '../../navigation/routes/trail.js';
import { useSlice } from '../useSlice.js';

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
}

function findMatches<Meta>(
  table: Pick<RouteTable, 'find' | 'buildFrom'>,
  page: RoutingState,
): Match<Meta>[] {
  return findTrail(table, page.name).map((node, position, trail) => {
    // Each `meta` appears once, so that breadcrumbs don't repeat themselves.
    const isLentBelow = node.target !== node && trail[position + 1]?.target === node.target;
    return {
      name: node.name,
      route: node.node!,
      path: findOwnPath(table, node, page),
      params: page.params,
      meta: (isLentBelow ? undefined : node.target?.meta) as Meta | undefined,
      data: getOwn(page.data, node.name),
    };
  });
}

/** The page's route and the routes and groups above it, outermost first. */
export function useMatches<Meta = unknown>(): Match<Meta>[] {
  const { table } = useScope().view;
  const select = useMemo(() => {
    let page: RoutingState | undefined;
    let matches: Match<Meta>[] = [];
    return (next: RoutingState): Match<Meta>[] => {
      const isSame =
        page?.name === next.name &&
        page.params === next.params &&
        page.location.pathname === next.location.pathname &&
        matches.every(({ name, data }) => data === getOwn(next.data, name));
      if (!isSame) matches = findMatches(table, (page = next));
      return matches;
    };
  }, [table]);
  return useSlice(select);
}
