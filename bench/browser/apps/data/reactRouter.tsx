// Data mode keeps no results and preloads nothing: `prefetch` belongs to framework mode.
import { createBrowserRouter, NavLink, Outlet, useLoaderData } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { createStore, Page, render, Shell } from '../shared.tsx';
import { fetchRecord, Menu } from './shared.tsx';

export function start(links) {
  const RecordLink = ({ id }) => <NavLink to={`/records/${id}`}>{id}</NavLink>;
  const Root = () => (
    <Shell menu={<Menu {...links} RecordLink={RecordLink} />}>
      <Outlet />
    </Shell>
  );

  const record = {
    path: '/records/:id',
    loader: ({ params }) => fetchRecord(params.id),
    Component: () => <Page title={useLoaderData().title} />,
  };
  const router = createBrowserRouter([{ Component: Root, children: [record] }]);
  render(createStore(), <RouterProvider router={router} />);
}
