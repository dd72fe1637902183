import { memo } from 'react';
import { createBrowserRouter, NavLink, Outlet, useLoaderData, useParams } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { createStore, fetchReport, Page, render, Shell } from './shared.tsx';

export function start({ pages, links }) {
  // Its links have the class "active" by default.
  const Menu = memo(() =>
    links.map(({ url, label }) => (
      <NavLink key={label} to={url} end>
        {label}
      </NavLink>
    )),
  );
  function Root() {
    return (
      <Shell menu={<Menu />}>
        <Outlet />
      </Shell>
    );
  }

  // A loader that stands beside `lazy` runs while the code loads.
  const report = {
    path: '/report',
    loader: fetchReport,
    lazy: { Component: async () => (await import('./Report.tsx')).createReport(useLoaderData) },
  };
  const children = pages.map(({ name, pattern }) => ({
    path: pattern,
    Component: () => <Page title={name} id={useParams().id} />,
  }));

  const router = createBrowserRouter([{ Component: Root, children: [report, ...children] }]);
  return render(createStore(), <RouterProvider router={router} />);
}
