import type { Registration } from '../../../navigation/hooks/types.js';
import type { SectionOpener } from '../../../navigation/services.js';
import type { Routing } from '../../../navigation/types.js';
import type { RouteInfo } from '../../../routes/routeInfo.js';
import type { RoutingState } from '../../../state/types.js';
import type { Import } from '../createImport.js';
import type { ViewIndex } from '../types.js';

export interface SectionModule<Tree = unknown> {
  views: Tree;
  /** Runs once for each routing, before the section's own guards. */
  setup?: ((routing: Routing) => unknown) | undefined;
}

/** A `lazySection` at its node. Every routing shares it. */
export interface Section extends SectionOpener {
  node: RouteInfo;
  code: Import<SectionModule>;
  index?: ViewIndex;
  /** The views of its module, which must have loaded. It throws if they don't fit the routes. */
  getIndex(): ViewIndex;
  /** Here so that `useMatches` can wait for the section, and yet import none of its code. */
  admit(routing: Routing, slice: RoutingState): Promise<void> | undefined;
}

/** A page can be in the store without the section's guards having run for it. */
export type Admission = { type: 'unguarded' | 'passed' } | { type: 'failed'; error: unknown };

/** What one routing knows of the section at one node. */
export interface SectionState {
  /** The module that it has set up. A hot reload brings another. */
  module?: SectionModule | undefined;
  /** The `setup` that was called for it, and not for another section of the same module. */
  setup?: SectionModule['setup'];
  /** A `setup` that is async, while it runs. */
  settingUp?: PromiseLike<unknown> | undefined;
  /** Each removes hooks that `setup` added. */
  removers: (() => void)[];
  /** The hooks that `setup` added for a page that had been entered already. */
  unentered: Registration[];
  /** By URL, the pages that came into the store before `setup` had run. No other is listed. */
  admissions: Map<string, Admission>;
  /** The check that a view is waiting for. */
  checking?: Promise<void> | undefined;
  /** A slice for which a check could do nothing, so that a view doesn't ask for ever. */
  givenUpOn?: RoutingState | undefined;
}
