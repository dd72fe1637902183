import { useContext, type ReactElement } from 'react';
import { getContexts, refuseOutside, useScope } from '../context.js';
import { RouteView } from './RouteView.js';
import type { LevelProps } from './types.js';

/** One level of the nesting: a view, and any that are kept alive beside it. */
export function Level({ branch, depth, match }: LevelProps): ReactElement | null {
  const keepAlive = branch.indexes.flatMap((index) => index.kept)[0]?.keepAlive;
  if (keepAlive) return <keepAlive.Outlet branch={branch} depth={depth} match={match} />;
  return match ? <RouteView key={match.key} branch={branch} depth={depth} match={match} /> : null;
}

/** The place in a layout where its child is rendered. */
export function Outlet(): ReactElement {
  const { getOwnSlice, depth } = useScope();
  const branch = useContext(getContexts().Branch) ?? refuseOutside('RouteViews');
  const isShown = getOwnSlice(branch.slice) === branch.slice;
  return (
    <Level branch={branch} depth={depth} match={isShown ? branch.matches[depth] : undefined} />
  );
}
