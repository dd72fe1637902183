import * as React from 'react';
import { isWithin } from '../../routes/routeInfo.js';
import { getContexts } from '../context.js';
import { RouteView } from './RouteView.js';
import type { Branch, LevelProps, ViewMatch } from './types.js';

interface Instance {
  match: ViewMatch;
  /** When it was last shown. A later visit has a higher number. */
  visit: number;
  /** It is a kept page, or a layout that holds one. */
  isKept: boolean;
}

interface Cache {
  /** In order of arrival, and never moved: an element that moves loses its scroll position. */
  instances: Instance[];
  shownKey?: string | undefined;
  slice?: Branch['slice'];
  visits: number;
}

function updateCache(cache: Cache, { slice, matches }: Branch, shown?: ViewMatch): Cache {
  const visits = cache.visits + (shown?.key === cache.shownKey ? 0 : 1);
  const isShown = (instance: Instance): boolean => instance.match.key === shown?.key;
  // Only the first page has no previous one, and the page after a logout has cleared the state.
  const hidden = slice.previous ? cache.instances.filter((it) => it.isKept && !isShown(it)) : [];
  const isRecent = ({ match: { name, keepAlive }, visit }: Instance): boolean =>
    hidden.filter((other) => other.match.name === name && other.visit > visit).length <
    (keepAlive?.max ?? Infinity);

  const instances = cache.instances.filter(
    (instance) => isShown(instance) || (hidden.includes(instance) && isRecent(instance)),
  );
  if (shown) {
    const position = instances.findIndex(isShown);
    const isKept = !!matches.at(-1)!.keepAlive || !!instances[position]?.isKept;
    instances[position < 0 ? instances.length : position] = { match: shown, visit: visits, isKept };
  }
  return { instances, shownKey: shown?.key, slice, visits };
}

/** Whether a view may ever be hidden. The outermost layout, with no name, never is. */
function canHide({ name, isLayout, keepAlive }: ViewMatch, { indexes }: Branch): boolean {
  if (!isLayout) return !!keepAlive;
  return !!name && indexes.some(({ kept }) => kept.some((entry) => isWithin(entry.name, name)));
}

function Hideable({ visit, children }: React.PropsWithChildren<{ visit: number }>) {
  const { Provider } = getContexts().Visit;
  const content = <Provider value={visit}>{children}</Provider>;
  // Looked up at run time, because a bundler refuses an import that React 18 lacks.
  const Activity = Reflect.get(React, 'Activity') as typeof React.Activity | undefined;
  return Activity ? (
    <Activity mode={visit ? 'visible' : 'hidden'}>{content}</Activity>
  ) : (
    <div style={{ display: visit ? 'contents' : 'none' }}>{content}</div>
  );
}

/** Renders a level's view and, hidden beside it, those that are kept alive. */
export function KeepAliveOutlet({ branch, depth, match }: LevelProps): React.ReactNode {
  const [stored, setCache] = React.useState<Cache>({ instances: [], visits: 0 });
  const isCurrent = stored.slice === branch.slice && stored.shownKey === match?.key;
  const cache = isCurrent ? stored : updateCache(stored, branch, match);
  if (!isCurrent) setCache(cache);

  return cache.instances.map((instance) => {
    const { key } = instance.match;
    const isShown = key === match?.key;
    const view = (
      <RouteView key={key} branch={branch} depth={depth} match={isShown ? match : instance.match} />
    );
    if (!canHide(instance.match, branch)) return view;
    return (
      <Hideable key={key} visit={isShown ? instance.visit : 0}>
        {view}
      </Hideable>
    );
  });
}
