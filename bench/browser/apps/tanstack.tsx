import { memo } from 'react';
import {
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  Link,
  Outlet,
  RouterProvider,
} from '@tanstack/react-router';
import { createStore, fetchReport, Page, render, Shell } from './shared.tsx';

// Its links have the class "active" by default.
const EXACT = { exact: true };

export function start({ pages, links }) {
  const Menu = memo(() =>
    links.map(({ page, params, label }) => (
      <Link key={label} to={page.dollarPattern} params={params} activeOptions={EXACT}>
        {label}
      </Link>
    )),
  );
  function Root() {
    return (
      <Shell menu={<Menu />}>
        <Outlet />
      </Shell>
    );
  }

  const root = createRootRoute({ component: Root });
  const getParentRoute = () => root;
  const report = createRoute({
    getParentRoute,
    path: '/report',
    loader: fetchReport,
    component: lazyRouteComponent(async () => {
      const { createReport } = await import('./Report.tsx');
      return { default: createReport(() => report.useLoaderData()) };
    }),
  });
  const children = pages.map(({ name, dollarPattern }) => {
    const route = createRoute({
      getParentRoute,
      path: dollarPattern,
      component: () => <Page title={name} id={route.useParams().id} />,
    });
    return route;
  });

  const router = createRouter({ routeTree: root.addChildren([report, ...children]) });
  return render(createStore(), <RouterProvider router={router} />);
}
