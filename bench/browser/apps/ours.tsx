import { memo } from 'react';
import { createRouting, defineRoutes } from 'redux-named-routes';
import {
  defineViews,
  layout,
  lazyView,
  NavLink,
  Outlet,
  RouteViews,
  RoutingProvider,
  useRouteData,
} from 'redux-named-routes/react';
import { createStore, fetchReport, Page, render, Shell } from './shared.tsx';

const getClassName = ({ isActive }) => (isActive ? 'active' : undefined);

export function start({ pages, links }, timePhase, hasMemo = true) {
  const patterns = { report: '/report' };
  for (const { name, pattern } of pages) patterns[name] = pattern;
  const routes = timePhase('defineRoutes', () => defineRoutes(patterns));

  const routing = timePhase('createRouting', () => createRouting({ routes }));
  routing.on(routes.report, { load: fetchReport });
  const store = createStore({ routing: routing.reducer }, [routing.middleware]);

  const PlainMenu = () =>
    links.map(({ page, params, label }) => (
      <NavLink key={label} to={routes[page.name]} params={params} end className={getClassName}>
        {label}
      </NavLink>
    ));
  // A layout renders when the params change, so the docs advise `memo` for a large menu.
  const Menu = hasMemo ? memo(PlainMenu) : PlainMenu;
  function Root() {
    return (
      <Shell menu={<Menu />}>
        <Outlet />
      </Shell>
    );
  }

  const tree = {
    report: lazyView(async () => {
      const { createReport } = await import('./Report.tsx');
      return { default: createReport(() => useRouteData(routes.report)) };
    }),
  };
  for (const { name } of pages) tree[name] = ({ params }) => <Page title={name} id={params.id} />;
  const views = timePhase('defineViews', () => defineViews(routes, layout(Root, tree)));

  timePhase('start', () => routing.start(store));
  return render(
    store,
    <RoutingProvider routing={routing}>
      <RouteViews views={views} />
    </RoutingProvider>,
  );
}
