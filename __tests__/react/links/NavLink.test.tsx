/** @jest-environment jsdom */
import { createRef } from 'react';
import { NavLink } from 'redux-named-routes/react';
import { forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();

const anchor = () => document.querySelector('a');

test.each([
  ['/users', { to: routes.users }, true],
  ['/users/', { to: routes.users, end: true }, true],
  ['/USERS?page=2#a', { to: routes.users, end: true }, true],
  ['/users/1', { to: routes.users }, true],
  ['/users/1', { to: routes.users, end: true }, false],
  ['/users-old', { to: routes.users }, false],
  ['/users/12', { to: routes.users.show, params: 1 }, false],
  ['/users', { to: routes.users.show, params: 1 }, false],
  ['/a%40b', { to: '/a@b' }, true],
  ['/', { to: routes.home }, true],
  ['/users', { to: routes.home }, false],
  ['/users', { to: 'https://example.com/users' }, false],
])('at %s, case %#', (at, props, isActive) => {
  renderApp(<NavLink {...props} />, { at });
  expect(anchor().getAttribute('aria-current')).toBe(isActive ? 'page' : null);
});

test('takes functions for className and style, its own aria-current and a ref', async () => {
  const ref = createRef();
  const app = renderApp(
    <NavLink
      to={routes.login}
      ref={ref}
      aria-current="step"
      className={({ isActive }) => (isActive ? 'on' : 'off')}
      style={({ isActive }) => ({ order: isActive ? 1 : 2 })}
    />,
  );
  const read = ({ className, style } = ref.current) => [className, style.order];
  expect([...read(), anchor().getAttribute('aria-current')]).toEqual(['off', '2', null]);
  await app.go(routes.login);
  expect([...read(), anchor().getAttribute('aria-current')]).toEqual(['on', '1', 'step']);
});

test('takes plain values for them too, under a basename', () => {
  renderApp(<NavLink to={routes.login} className="a" style={{ order: 3 }} />, {
    at: '/app/login',
    basename: '/app',
  });
  expect(anchor().outerHTML).toBe(
    '<a href="/app/login" aria-current="page" class="a" style="order: 3;"></a>',
  );
});

describe('matchQuery', () => {
  const to = routes.users;

  test.each([
    ['/users?page=2', { to, query: { page: 2 } }, true],
    ['/users?page=2', { to, query: { page: 3 } }, false],
    ['/users?page=2', { to, query: { page: 1 } }, false],
    ['/users', { to, query: { page: 1 } }, true],
    ['/users?page=1', { to, query: { page: 1 } }, true],
    ['/users?page=nonsense', { to, query: { page: 1 } }, true],
    ['/users', { to: '/users?page=1' }, true],
    ['/users?page=2', { to: '?page=2' }, true],
    ['/users?page=2', { to, params: { page: 3 } }, false],
    ['/users?page=2', { to: { name: 'users.index', query: { page: 1 } } }, false],
    ['/users?q=a&page=2', { to, query: { page: 2 } }, true],
    ['/users?q=a&page=2', { to, query: { page: 2, q: 'b' } }, false],
    ['/users?q=a', { to, query: { q: undefined } }, true],
    ['/users?q=a', { to, query: { q: null } }, false],
    ['/users?tag=a&tag=b', { to, query: { tag: ['a', 'b'] } }, true],
    ['/users?tag=a&tag=b', { to, query: { tag: ['a'] } }, false],
    ['/users?tag=a', { to, query: { tag: [] } }, false],
    ['/users?other=a+b', { to, query: { other: 'a b' } }, true],
    ['/users', { to, query: { constructor: 'a' } }, false],
    ['/users/1?page=2', { to, query: { page: 2 } }, true],
    ['/users/1?page=2', { to, query: { page: 2 }, end: true }, false],
    ['/login?page=2', { to, query: { page: 2 } }, false],
  ])('at %s, case %#', (at, props, isActive) => {
    renderApp(<NavLink {...props} matchQuery />, { at });
    expect(anchor().getAttribute('aria-current')).toBe(isActive ? 'page' : null);
  });

  test('marks one page link at a time, whatever else the links retain', async () => {
    const app = renderApp(
      [1, 2, 3].map((page) => (
        <NavLink key={page} to={to} query={{ page }} matchQuery>
          {page}
        </NavLink>
      )),
      { at: '/users?q=a', retain: ['page', 'q'] },
    );
    const readActive = () => [...document.querySelectorAll('[aria-current]')].map((a) => a.text);
    expect(readActive()).toEqual(['1']);
    await app.go('/users?page=3');
    expect(readActive()).toEqual(['3']);
  });
});
