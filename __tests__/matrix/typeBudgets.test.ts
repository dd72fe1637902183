import { compile } from '../support/tsc';

describe('1,000 routes with 1,000 calls', () => {
  const numbers = [...Array(200).keys()];
  const groups = numbers.map(
    (i) => `group${i}: {
      index: route('/group${i}', { query: { page: param.int(1) } }),
      new: '/group${i}/new',
      show: route('/group${i}/:id', { params: { id: param.int() } }, { edit: 'edit' }),
      post: '/group${i}/:id/posts/:postId',
    }`,
  );
  const byRoute = (i) => `
    pushPath(routes.group${i}.index, {}, { query: { page: 2 } });
    pushPath(routes.group${i}.new);
    pushPath(routes.group${i}.show, 1);
    pushPath(routes.group${i}.show.edit, { id: 1 });
    pushPath(routes.group${i}.post, { id: 1, postId: 'x' });`;
  const byName = (i) => `
    pushPath({ name: 'group${i}.index', query: { page: 2 } });
    pushPath({ name: 'group${i}.new' });
    pushPath({ name: 'group${i}.show', params: 1 });
    pushPath({ name: 'group${i}.show.edit', params: { id: 1 } });
    pushPath({ name: 'group${i}.post', params: { id: 1, postId: 'x' } });`;
  const byGuard = (i) => `
    [routing as unknown].find(isNavigationTo(routes.group${i}.show))?.payload.params.id.toFixed();`;
  const register = `
    import { configureStore } from '@reduxjs/toolkit';
    import { createRouting, isNavigationTo } from 'redux-named-routes';
    declare module 'redux-named-routes' { interface Register { routes: typeof routes } }
    const store = configureStore({ reducer: { routing: createRouting({ routes }).reducer } });
    const { routing } = store.getState();
    if (routing.name === 'group7.show') routing.params.id.toFixed();`;
  const viewTree = numbers.map(
    (i) => `group${i}: lazySection(async () => ({
      views: layout(Page, { index: Page, new: Page, show: layout(Item, { edit: Item }), post: Page }),
    }))`,
  );
  const views = `
    import { defineViews, layout, lazySection } from 'redux-named-routes/react';
    const Page = () => null;
    const Item = ({ params }: { params: { id: number } }) => params.id;
    defineViews(routes, layout(Page, { ${viewTree.join(',\n')} }));`;

  test.each([
    ['without Register', 350_000, '', byRoute],
    ['with Register and a store', 700_000, register, byRoute],
    ['by name, with Register and a store', 700_000, register, byName],
    ['as 200 type guards, with Register and a store', 700_000, register, byGuard],
    ['as views in 200 sections, with Register and a store', 700_000, register + views, () => ''],
  ])(
    'check %s in at most %i instantiations',
    (title, budget, setup, toCalls) => {
      const source = `import { defineRoutes, param, pushPath, route } from 'redux-named-routes';
      const routes = defineRoutes({ ${groups.join(',\n')} });
      ${setup}
      ${numbers.map(toCalls).join('')}`;

      const { status, output } = compile({ 'app.ts': source }, { extendedDiagnostics: true });
      expect([status, output]).toEqual([0, expect.not.stringContaining('error')]);
      const instantiations = Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
      process.stderr.write(`Instantiations ${title}: ${instantiations}\n`);
      expect(instantiations).toBeLessThanOrEqual(budget);
    },
    120_000,
  );
});
