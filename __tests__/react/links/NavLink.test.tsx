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
