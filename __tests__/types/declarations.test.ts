import { compile } from '../support/tsc';

const APP = `
import { configureStore } from '@reduxjs/toolkit';
import * as lib from 'redux-named-routes';
import { createLink, useQueryParams } from 'redux-named-routes/react';

const query = { json: lib.param.json(), size: lib.param.codec({ parse: Number, stringify: String }) };
export const routes = lib.defineRoutes({ user: lib.route('/users/:id', { query }, { edit: 'edit' }) });
export const routing = lib.createRouting({ routes });
export const store = configureStore({ reducer: { routing: routing.reducer } });
export const on = routing.on.withTypes<{ user: string }>();
export const define = lib.defineLoader.withTypes<{ user: string }>();
export const loader = lib.defineLoader(routes.user, async ({ to }) => ({ to }));
export const isUser = lib.isNavigationTo(routes.user);
export const isAny = lib.isNavigationTo(routes);
export const update = lib.updateQuery(routes.user, { size: 1 });
export const echo = (params: lib.ParamsInput<typeof routes.user>) => [params];
export const Anchor = createLink('a');
export const useFilters = () => useQueryParams(routes.user);
export const select = (state: { routing: lib.RoutingState }) => ({
  page: { ...state.routing },
  data: lib.selectRouteData(state, loader),
  query: lib.selectQuery(state, routes.user),
});`;

const REGISTER = `declare module 'redux-named-routes' { interface Register { routes: typeof routes } }`;

test.each([
  ['without Register', APP],
  ['with Register', APP + REGISTER],
])(
  "%s, an app's declaration file names only what the package exports",
  (_, source) => {
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    const { status, output, emitted } = compile(
      { 'app.ts': source },
      { ...options, read: 'app.d.ts' },
    );
    expect({ status, output }).toEqual({ status: 0, output: '' });
    expect(emitted).toContain('export declare const loader');
    // Inside this repository the compiler can reach any file, and writes its path.
    expect(emitted.match(/import\("[^"]*dist\/[^"]*"\)\.\w+/g) ?? []).toEqual([]);
  },
  90_000,
);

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
