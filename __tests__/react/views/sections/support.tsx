import { defineRoutes, replacePath, route } from 'redux-named-routes';
import {
  defineViews,
  layout,
  lazySection,
  Link,
  Outlet,
  RouteViews,
  useRouteData,
} from 'redux-named-routes/react';
import { deferred } from '../../../support/app.js';
import { flush, renderApp, says } from '../../support/render.js';

export const createRoutes = () =>
  defineRoutes({
    home: '/',
    login: '/login',
    admin: {
      index: '/admin',
      audit: '/admin/audit',
      billing: route('/admin/billing', {}, { invoice: ':id' }),
    },
  });

/** A section whose latest import the test settles. */
export function split(module) {
  const imports = [];
  return {
    section: lazySection(() => (imports.push(deferred()), imports.at(-1).promise)),
    imports,
    arrive: () => flush(() => imports.at(-1).resolve(module)),
    fail: () => flush(() => imports.at(-1).reject(new Error('No chunk'))),
  };
}

/** The module of the admin section. Its guard sends all but a user who is logged in to the login. */
export function createAdmin(routes, ownViews) {
  const Shell = jest.fn(() => (
    <>
      {useRouteData(routes.admin).name}[<Outlet />]
    </>
  ));
  const hooks = {
    guard: jest.fn(async ({ getState }) => !!getState().user || replacePath(routes.login)),
    load: jest.fn(async () => ({ name: 'admin' })),
    onEnter: jest.fn(),
  };
  const billing = { index: says('billing'), invoice: says('invoice') };
  const children = { index: says('dashboard'), audit: says('audit'), billing, ...ownViews };
  const setup = jest.fn((routing) => routing.on(routes.admin, hooks));
  return { Shell, hooks, setup, views: layout(Shell, children, { error: says('admin error') }) };
}

export const defineAll = (routes, admin) =>
  defineViews(routes, { home: says('home'), login: says('login'), admin });

const ErrorView = ({ error }) => error.message;

export const toUi = (views, props) => (
  <>
    <Link to="/admin/audit" preload />
    <RouteViews views={views} fallback="wait" error={ErrorView} notFound={says('404')} {...props} />
  </>
);

/** Renders an app with a lazy admin section. `isLate` defines the views after the start. */
export function showAdmin({ isUser = true, isLate, above, edit, props, ...options } = {}) {
  const routes = createRoutes();
  const admin = createAdmin(routes);
  edit?.(admin, routes);
  const { section, ...code } = split(admin);
  const onError = jest.fn();
  const createUi = () => toUi(defineAll(routes, section), props);
  const app = renderApp(isLate ? null : createUi(), {
    routes,
    onError,
    prepare({ routing, dispatch }) {
      if (isUser) dispatch({ type: 'login' });
      above?.(routing, routes);
    },
    ...options,
  });
  if (isLate) app.view.rerender(createUi());
  return Object.assign(app, code, { routes, admin, onError });
}
