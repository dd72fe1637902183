import { useContext, type ReactElement } from 'react';
import { getContexts, refuseOutside, useScope } from '../context.js';
import { Frame } from './Frame.js';
import type { LevelProps } from './types.js';

/** One level of the nesting: a view, and any that are kept alive beside it. */
export function Level({ screen, depth, slot }: LevelProps): ReactElement | null {
  if (screen.Keeper) return <screen.Keeper screen={screen} depth={depth} slot={slot} />;
  return slot ? <Frame key={slot.key} screen={screen} depth={depth} slot={slot} /> : null;
}

/** The place in a layout where its child is rendered. */
export function Outlet(): ReactElement {
  const { see, depth } = useScope();
  const screen = useContext(getContexts().Screen) ?? refuseOutside('RouteViews');
  const isShowing = see(screen.slice) === screen.slice;
  return <Level screen={screen} depth={depth} slot={isShowing ? screen.slots[depth] : undefined} />;
}
