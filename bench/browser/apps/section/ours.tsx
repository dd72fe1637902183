import { createRouting, defineRoutes } from 'redux-named-routes';
import {
  defineViews,
  layout,
  lazySection,
  NavLink,
  Outlet,
  RouteViews,
  RoutingProvider,
  useRouteData,
} from 'redux-named-routes/react';
import { createStore, Page, render, Shell } from '../shared.tsx';

const routes = defineRoutes({ home: '/', report: '/report' });
const getClassName = ({ isActive }) => (isActive ? 'active' : undefined);

const menu = [routes.home, routes.report].map((route) => (
  <NavLink key={route.routeName} to={route} end className={getClassName}>
    {route.routeName}
  </NavLink>
));

const Root = () => (
  <Shell menu={menu}>
    <Outlet />
  </Shell>
);

async function importSection() {
  const { fetchReport, Report } = await import('./Reports.tsx');
  return {
    views: () => <Report {...useRouteData(routes.report)} />,
    setup: (routing) => routing.on(routes.report, { guard: () => true, load: fetchReport }),
  };
}

export function start(Fallback) {
  const routing = createRouting({ routes });
  const store = createStore({ routing: routing.reducer }, [routing.middleware]);
  const tree = { home: () => <Page title="home" />, report: lazySection(importSection) };
  const views = defineViews(routes, layout(Root, tree));
  routing.start(store);
  render(
    store,
    <RoutingProvider routing={routing}>
      <RouteViews views={views} fallback={<Fallback />} />
    </RoutingProvider>,
  );
}
