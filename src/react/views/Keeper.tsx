import * as React from 'react';
import { isWithin } from '../../routes/routeInfo.js';
import { getContexts } from '../context.js';
import { Frame } from './Frame.js';
import type { LevelProps, Screen, Slot } from './types.js';

interface Instance {
  slot: Slot;
  /** When it last came into sight. A later visit has a higher number. */
  visit: number;
  /** It is a kept page, or a layout that holds one. */
  isKept: boolean;
}

interface Shelf {
  /** In order of arrival, and never moved: an element that moves loses its scroll position. */
  instances: Instance[];
  shownKey?: string | undefined;
  slice?: Screen['slice'];
  visits: number;
}

function restock(shelf: Shelf, { slice, slots }: Screen, slot: Slot | undefined): Shelf {
  const visits = shelf.visits + (slot?.key === shelf.shownKey ? 0 : 1);
  const isShown = (instance: Instance): boolean => instance.slot.key === slot?.key;
  // Only the first page has no previous one, and the page after a logout has cleared the state.
  const hidden = slice.previous ? shelf.instances.filter((it) => it.isKept && !isShown(it)) : [];
  const isRecent = ({ slot: { name, keeping }, visit }: Instance): boolean =>
    hidden.filter((other) => other.slot.name === name && other.visit > visit).length <
    (keeping?.max ?? Infinity);

  const instances = shelf.instances.filter(
    (instance) => isShown(instance) || (hidden.includes(instance) && isRecent(instance)),
  );
  if (slot) {
    const position = instances.findIndex(isShown);
    const isKept = !!slots.at(-1)!.keeping || !!instances[position]?.isKept;
    instances[position < 0 ? instances.length : position] = { slot, visit: visits, isKept };
  }
  return { instances, shownKey: slot?.key, slice, visits };
}

/** Whether a view may ever be hidden. The outermost layout, with no name, never is. */
function canHide({ name, isLayout, keeping }: Slot, { entries }: Screen): boolean {
  if (!isLayout) return !!keeping;
  return !!name && entries.some((entry) => entry.keeping && isWithin(entry.name, name));
}

function Curtain({ visit, children }: React.PropsWithChildren<{ visit: number }>) {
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

/** Renders a level's view, and beside it, out of sight, those that are kept alive. */
export function Keeper({ screen, depth, slot }: LevelProps): React.ReactNode {
  const [stored, setShelf] = React.useState<Shelf>({ instances: [], visits: 0 });
  const isCurrent = stored.slice === screen.slice && stored.shownKey === slot?.key;
  const shelf = isCurrent ? stored : restock(stored, screen, slot);
  if (!isCurrent) setShelf(shelf);

  return shelf.instances.map((instance) => {
    const { key } = instance.slot;
    const isShown = key === slot?.key;
    const frame = (
      <Frame key={key} screen={screen} depth={depth} slot={isShown ? slot : instance.slot} />
    );
    if (!canHide(instance.slot, screen)) return frame;
    return (
      <Curtain key={key} visit={isShown ? instance.visit : 0}>
        {frame}
      </Curtain>
    );
  });
}
