import { createRouting, defineRoutes } from 'redux-named-routes';
import {
  defineViews,
  layout,
  NavLink,
  Outlet,
  RouteViews,
  RoutingProvider,
  useRouteData,
} from 'redux-named-routes/react';
import { createStore, Page, render, Shell } from '../shared.tsx';
import { fetchRecord, Menu } from './shared.tsx';

const getClassName = ({ isActive }) => (isActive ? 'active' : undefined);

export function start(links) {
  const routes = defineRoutes({ record: '/records/:id' });
  const routing = createRouting({ routes, cache: true });
  routing.on(routes.record, { load: ({ params }) => fetchRecord(params.id) });
  const store = createStore({ routing: routing.reducer }, [routing.middleware]);

  const RecordLink = ({ id, preload }) => (
    <NavLink to={routes.record} params={id} preload={preload} className={getClassName}>
      {id}
    </NavLink>
  );
  const Root = () => (
    <Shell menu={<Menu {...links} RecordLink={RecordLink} />}>
      <Outlet />
    </Shell>
  );
  const Record = () => <Page title={useRouteData(routes.record).title} />;
  const views = defineViews(routes, layout(Root, { record: Record }));

  routing.start(store);
  render(
    store,
    <RoutingProvider routing={routing}>
      <RouteViews views={views} />
    </RoutingProvider>,
  );
}
