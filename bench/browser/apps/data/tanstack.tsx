// Its cache is on by default, and shows a stale result while it loads a fresh one.
import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
} from '@tanstack/react-router';
import { createStore, Page, render, Shell } from '../shared.tsx';
import { fetchRecord, Menu } from './shared.tsx';

export function start(links) {
  const RecordLink = ({ id, preload }) => (
    <Link to="/records/$id" params={{ id }} preload={preload}>
      {id}
    </Link>
  );
  const Root = () => (
    <Shell menu={<Menu {...links} RecordLink={RecordLink} />}>
      <Outlet />
    </Shell>
  );

  const root = createRootRoute({ component: Root });
  const record = createRoute({
    getParentRoute: () => root,
    path: '/records/$id',
    loader: ({ params }) => fetchRecord(params.id),
    component: () => <Page title={record.useLoaderData().title} />,
  });
  const router = createRouter({ routeTree: root.addChildren([record]) });
  render(createStore(), <RouterProvider router={router} />);
}
