import { renderToString } from 'react-dom/server';
import {
  defineViews,
  keepAlive,
  layout,
  lazyView,
  NavLink,
  Outlet,
  Redirect,
  RouteAnnouncer,
  RouteViews,
  ScrollRestoration,
  useBlocker,
  useRouteData,
} from 'redux-named-routes/react';
import { createApp, silence } from '../support/app.js';
import { forbidConsole, Providers, routes, says } from './support/render.js';

forbidConsole();

function User() {
  useBlocker(true);
  return <NavLink to=".">{useRouteData(routes.users.show)}</NavLink>;
}

const views = defineViews(routes, {
  home: () => <Redirect to={routes.login} />,
  login: null,
  usersOld: null,
  users: layout(Outlet, { index: null, show: keepAlive(User), post: null }),
});

async function serve(at, start = true, shown = views) {
  const app = createApp({ routes, at, basename: '/app', start: false });
  app.routing.on(routes.users.show, {
    load: async ({ params }) => (params.id ? `<user ${params.id}>` : Promise.reject('None')),
  });
  if (start) await (app.start(), app.routing.settled());
  const html = renderToString(
    <Providers app={app}>
      <RouteViews
        views={shown}
        notFound={says('404')}
        error={({ error }) => error.message}
        fallback="wait"
      />
      <ScrollRestoration />
      <RouteAnnouncer />
    </Providers>,
  );
  return { app, html };
}

test('renders each request’s own page, with no DOM', async () => {
  const pages = await Promise.all([serve('/app/users/1'), serve('/app/users/2')]);
  expect(pages.map(({ html }) => html.match(/<a .*<\/a>/)[0])).toEqual([
    '<a href="/app/users/1" aria-current="page">&lt;user 1&gt;</a>',
    '<a href="/app/users/2" aria-current="page">&lt;user 2&gt;</a>',
  ]);
});

test('renders not-found, a loader’s error and, before start, the fallback', async () => {
  expect((await serve('/app/nowhere')).html).toContain('404');
  silence('error');
  expect((await serve('/app/users/0')).html).toContain('None');
  expect((await serve('/app/users/1', false)).html).toContain('wait');
});

test('doesn’t navigate for a Redirect', async () => {
  expect((await serve('/app')).app.commits()).toEqual(['/']);
});

test('waits for a lazy view, and imports it again for the request after a failure', async () => {
  const importUser = jest.fn(async () => ({ default: User }));
  importUser.mockRejectedValueOnce(new Error('No chunk'));
  const shown = defineViews(routes.users, { index: null, show: lazyView(importUser), post: null });
  expect((await serve('/app/users/1', true, shown)).html).toContain('wait');
  const { html } = await serve('/app/users/1', true, shown);
  expect([html.includes('&lt;user 1&gt;'), html.includes('wait')]).toEqual([true, false]);
});
