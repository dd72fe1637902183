import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../support/tsc';

const COMPILERS = ['typescript-5.4', 'typescript', 'typescript-7'];

function readTypeTests(folder) {
  const names = readdirSync(join(__dirname, folder)).filter((it) => /(?<!\.test)\.tsx?$/.test(it));
  return Object.fromEntries(
    names.map((name) => [join(folder, name), readFileSync(join(__dirname, folder, name), 'utf8')]),
  );
}

const typeTests = readTypeTests('.');
// A program of their own, since `Register` holds for every file that is compiled with it.
const registered = { ...readTypeTests('registered'), 'expectType.ts': typeTests['expectType.ts'] };

describe.each(COMPILERS)('on %s', (typescript) => {
  test('the published types pass the type tests', () => {
    expect(Object.keys(typeTests)).toContain('routes.ts');
    expect(compile(typeTests, { typescript })).toEqual({ status: 0, output: '' });
  }, 90_000);

  test('and those with Register', () => {
    expect(Object.keys(registered)).toContain('registered/store.ts');
    expect(compile(registered, { typescript })).toEqual({ status: 0, output: '' });
  }, 90_000);

  test('a message names the culprit within its first two lines', () => {
    const mistakes = [
      ['pushPath(routes.users.post)', /missingParams: [^}]*"postId"/],
      ['navigate(routes.users.post)', /missingParams: [^}]*"postId"/],
      ['pushPath(routes.users.post, { id: 1 })', /'postId' is missing/],
      ["pushPath({ name: 'users.post', params: { id: 1 } })", /'postId' is missing/],
      ['<Link to={routes.users.post} />', /NeedsParams<[^>]*"postId"/],
      ['<Link to={routes.users.post} params={{ id: 1 }} />', /'postId' is missing/],
      ["pushPath({ name: 'hmoe' })", /Type '"hmoe"' is not assignable/],
      ["<Link to={{ name: 'users.shwo' }} />", /"users.shwo".*Did you mean '"users.show"'/],
      ["slice.name === 'users.shwo'", /'"users.shwo"' have no overlap/],
      ['pushPath(routes.issues, {}, { query: { pgae: 2 } })', /'pgae' does not exist/],
      ["pushPath({ name: 'issues', query: { pgae: 2 } })", /'pgae' does not exist/],
      ['updateQuery(routes.issues, { pgae: 2 })', /'pgae' does not exist/],
      ['<Link to={routes.issues} query={{ pgae: 2 }} />', /'pgae' does not exist/],
      ["useQueryParam(routes.issues, 'pgae')", /'"pgae"' is not assignable/],
    ];
    const source = `${mistakes.map(([code]) => `${code};`).join('\n')}
      import { navigate, pushPath, updateQuery, type RoutingState } from 'redux-named-routes';
      import { Link, useQueryParam } from 'redux-named-routes/react';
      import { routes } from './routes.js';
      declare const slice: RoutingState;`;
    const files = { 'app.tsx': source, 'routes.ts': registered['registered/routes.ts'] };
    const messages = compile(files, { typescript }).output.split(/^(?=\S)/m);

    for (const [index, [code, culprit]] of mistakes.entries()) {
      const message = messages.find((text) => text.startsWith(`app.tsx(${index + 1},`)) ?? '';
      const opening = message.split('\n', 2).join('\n');
      expect({ code, opening }).toEqual({ code, opening: expect.stringMatching(culprit) });
    }
  }, 90_000);
});

test.each(['mts', 'cts'])(
  'Register in a .%s file reaches ESM and CommonJS alike',
  (extension) => {
    const declaration = `import { defineRoutes } from 'redux-named-routes';
    export const routes = defineRoutes({ user: '/users/:id' });
    declare module 'redux-named-routes' { interface Register { routes: typeof routes } }`;
    const use = `import { selectRouteName, type RoutingState } from 'redux-named-routes';
    import { useRouteName } from 'redux-named-routes/react';
    declare const routing: RoutingState;
    export const names: ('user' | null)[] = [routing.name, selectRouteName({ routing }), useRouteName()];
    export const select = (page: RoutingState) => (page.name === 'user' ? page : page.previous);`;
    const files = { [`routes.${extension}`]: declaration, 'esm.mts': use, 'cjs.cts': use };
    const options = { module: 'NodeNext', moduleResolution: 'NodeNext', declaration: true };
    expect(compile(files, options)).toEqual({ status: 0, output: '' });
  },
  90_000,
);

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

  test.each([
    ['without Register', 350_000, '', byRoute],
    ['with Register and a store', 700_000, register, byRoute],
    ['by name, with Register and a store', 700_000, register, byName],
    ['as 200 type guards, with Register and a store', 700_000, register, byGuard],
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
