import type { ReactElement } from 'react';
import { getView } from '../../../navigation/view.js';
import { isWithin, type RouteInfo } from '../../../routes/routeInfo.js';
import { fail } from '../../../routes/RoutingError.js';
import { useScope } from '../../context.js';
import { CodeLoader, loadViews, loadViewsOnce } from '../codeLoading.js';
import { createImport } from '../createImport.js';
import { createIndex } from '../createIndex.js';
import type { Lazy } from '../types.js';
import { admit, isAdmitted } from './admit.js';
import { openSections } from './openSections.js';
import { SectionOutlet } from './SectionOutlet.js';
import { addSection } from './sectionState.js';
import type { Section, SectionModule } from './types.js';

/** Not exported, so that the declaration file of a module that exports one spells it out. */
type LazySection<Tree> = { readonly '~section': Tree };

function checkModule(module: SectionModule | undefined): SectionModule {
  const views = module?.views as Record<string, Record<string, unknown>> | undefined;
  if (views === undefined) {
    fail('INVALID_PARAM', "views from lazySection's import", views, 'Export them as "views"');
  }
  if (views?.['~section'] ?? views?.['~children']?.['~section']) {
    const fix = 'Put the inner lazySection on a child';
    fail('INVALID_PARAM', 'one section for each route or group', views, fix);
  }
  const { setup } = module!;
  if (setup !== undefined && typeof setup !== 'function') {
    const fix = 'Write export const setup = (routing) => routing.on(…)';
    fail('INVALID_PARAM', "a function as a section's setup", setup, fix);
  }
  return module!;
}

function createSection(node: RouteInfo, code: Section['code']): Section {
  const section: Section = {
    node,
    code,
    getIndex: () => (section.index ??= createIndex(node, code.value!.views)),
    open: openSections,
    admit: (routing, slice) => admit(routing, section, slice),
  };
  return section;
}

/**
 * A part of the app whose views, guards and loaders are in a module that is loaded on demand, once
 * the guards above it have passed. The module exports `views`, and may export `setup(routing)`.
 */
export function lazySection<Tree>(
  importSection: () => PromiseLike<SectionModule<Tree>>,
): LazySection<Tree> {
  if (typeof importSection !== 'function') {
    const fix = "Write lazySection(() => import('./admin'))";
    fail('INVALID_PARAM', 'a function for lazySection', importSection, fix);
  }
  const code = createImport(async () => checkModule(await importSection()));
  /** By node, since routes that are mounted twice may share their views. */
  const sections = new Map<string, Section>();
  const findSection = (name: string | null): Section =>
    [...sections.values()].find(({ node }) => isWithin(name, node.name))!;

  const lazy: Lazy = {
    // The section's own code has come with the guards, so these see to its lazy views.
    load(asker) {
      const { index } = findSection(asker.page.name);
      return index && loadViews([index], asker);
    },
    loadOnce(slice, routing) {
      const section = findSection(slice.name);
      return isAdmitted(getView(routing), section, slice)
        ? loadViewsOnce([section.getIndex()], slice, routing)
        : admit(routing, section, slice);
    },
    register(node) {
      const section = createSection(node, code);
      for (const route of node.nodes) addSection(route, section);
      // A routing that has set it up won't open it again, yet must meet the sections inside it.
      if (sections.get(node.name)?.index) section.getIndex();
      sections.set(node.name, section);
    },
    Loader: CodeLoader,
  };

  function SectionView(): ReactElement {
    return <SectionOutlet section={sections.get(useScope().name!)!} />;
  }
  return { '~section': Object.assign(SectionView, { '~lazy': lazy }) as Tree };
}
