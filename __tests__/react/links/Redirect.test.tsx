/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { useEffect, useLayoutEffect } from 'react';
import { Redirect, useLocation } from 'redux-named-routes/react';
import { createApp } from '../../support/app.js';
import { flush, forbidConsole, Providers, renderApp, routes } from '../support/render.js';

forbidConsole();

describe.each([false, true])('with StrictMode %s', (strict) => {
  test('replaces the entry in the very first render', () => {
    const app = renderApp(<Redirect to={routes.users.show} params={1} hash="a" />, { strict });
    expect(app.commits()).toEqual(['/', '/users/1#a']);
    expect(app.history.index).toBe(0);
  });

  test('pushes when asked to', () => {
    const app = renderApp(<Redirect to={routes.login} push />, { strict });
    expect([app.address(), app.history.index]).toEqual(['/login', 1]);
  });

  test('fires once when it carries the current location, though it stays mounted', () => {
    function SendAway() {
      const from = useLocation();
      return <Redirect to={routes.login} query={{ next: from.pathname }} state={{ from }} />;
    }
    const app = renderApp(<SendAway />, { strict, at: '/users' });
    expect(app.commits()).toEqual(['/users', '/login?next=%2Fusers']);
    expect(app.state().state.from.pathname).toBe('/users');
  });

  test('fires once when it is relative', () => {
    const app = renderApp(<Redirect to="1" />, { strict, at: '/users' });
    expect(app.commits()).toEqual(['/users', '/users/1']);
  });

  test.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])('is not lost when a parent starts the routing in %s', async (_, useStart) => {
    const app = createApp({ routes, start: false });
    app.routing.on(routes.login, { load: async () => 'form' });
    function Root() {
      useStart(() => app.routing.start(app.store), []);
      return (
        <Providers app={app}>
          <Redirect to={routes.login} />
        </Providers>
      );
    }
    render(<Root />, { reactStrictMode: strict });
    await flush();
    expect(app.commits()).toEqual(['/', '/login']);
  });

  test('waits for a routing that starts later', async () => {
    const app = renderApp(<Redirect to={routes.login} />, { strict, start: false });
    expect(app.commits()).toEqual([]);
    await flush(app.start);
    expect(app.commits()).toEqual(['/', '/login']);
  });
});

test('fires again for another target', () => {
  const app = renderApp(<Redirect to={routes.users.show} params={1} />);
  app.view.rerender(<Redirect to={routes.users.show} params={2} />);
  expect(app.commits()).toEqual(['/', '/users/1', '/users/2']);
});

test('asks a guard that refuses it only once', async () => {
  const guard = jest.fn(async () => false);
  const prepare = ({ routing }) => routing.on(routes.login, { guard });
  const app = renderApp(<Redirect to={routes.login} />, { prepare });
  await flush();
  expect([app.state().path, guard.mock.calls.length]).toEqual(['/', 1]);
});
