/** @jest-environment jsdom */
import { Profiler } from 'react';
import { updateQuery } from 'redux-named-routes';
import {
  defineViews,
  layout,
  Link,
  NavLink,
  Outlet,
  RouteViews,
  useNavigate,
  useParam,
  useQueryParam,
} from 'redux-named-routes/react';
import { forbidConsole, renderApp, renderProbe, routes, says } from './support/render.js';

forbidConsole();

const withUsers = (users) =>
  defineViews(routes, { home: null, login: null, usersOld: null, users });

test('of 500 NavLinks, a navigation renders the two that change', async () => {
  const rendered = [];
  const links = Array.from({ length: 500 }, (_, id) => (
    // The function is called in each render of its link.
    <NavLink key={id} to={routes.users.show} params={id} className={() => void rendered.push(id)} />
  ));
  const app = renderApp(links, { at: '/users/7' });
  expect(rendered.splice(0)).toHaveLength(500);
  await app.go(routes.users.show, 300);
  expect(rendered).toEqual([7, 300]);
});

test('a view that reads one query key doesn’t render when another changes', async () => {
  const seen = [];
  function List() {
    seen.push(useQueryParam(routes.users.index, 'tag')[0]);
    return null;
  }
  const views = withUsers({ index: List, show: null, post: null });
  const app = renderApp(<RouteViews views={views} />, { at: '/users?tag=a' });
  await app.send(updateQuery({ page: 2 }));
  await app.send(updateQuery({ q: 'ada' }));
  await app.send(updateQuery({ tag: ['b'] }));
  expect(seen).toEqual([['a'], ['b']]);
});

test('a reader of one param doesn’t render when another changes', async () => {
  const app = renderProbe(() => useParam(routes.users.post, 'id'), { at: '/users/1/posts/a' });
  await app.go('/users/1/posts/b');
  await app.go('/users/2/posts/b');
  expect(app.values).toEqual(['1', '2']);
});

test.each(['outside the views', 'in a layout'])(
  'a plain Link and a user of useNavigate never render again, %s',
  async (place) => {
    const onRender = jest.fn();
    const Button = jest.fn(() => useNavigate() && null);
    const still = (
      <>
        <Profiler id="link" onRender={onRender}>
          <Link to={routes.users.show} params={1} />
        </Profiler>
        <Button />
      </>
    );
    const Layout = () => (
      <>
        {place === 'in a layout' && still}
        <Outlet />
      </>
    );
    const views = withUsers(layout(Layout, { index: says('a'), show: says('b'), post: says('c') }));
    const app = renderApp(
      <>
        {place !== 'in a layout' && still}
        <RouteViews views={views} />
      </>,
      {
        at: '/users',
        prepare: ({ routing }) => routing.on(routes.users.show, { load: async () => 1 }),
      },
    );
    for (const path of ['/users/1', '/users?page=2', '/users/2/posts/x']) await app.go(path);
    expect(app.text()).toBe('c');
    expect(onRender).toHaveBeenCalledTimes(1);
    expect(Button).toHaveBeenCalledTimes(1);
  },
);

test('a layout doesn’t render when only its child changes', async () => {
  const Layout = jest.fn(() => <Outlet />);
  const views = defineViews(
    routes,
    layout(Layout, {
      home: says('home'),
      login: says('login'),
      usersOld: null,
      users: { index: null, show: null, post: null },
    }),
  );
  const app = renderApp(<RouteViews views={views} />);
  await app.go(routes.login);
  expect([app.text(), Layout.mock.calls.length]).toEqual(['login', 1]);
});
