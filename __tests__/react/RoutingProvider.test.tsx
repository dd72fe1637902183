/** @jest-environment jsdom */
import { configureStore } from '@reduxjs/toolkit';
import { fireEvent, render, screen } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import * as React from 'react';
import * as ReactRedux from 'react-redux';
import { createRouting } from 'redux-named-routes';
import * as bindings from 'redux-named-routes/react';
import { errorOf, silence } from '../support/app.js';
import { forbidConsole, Providers, renderApp, routes } from './support/render.js';

const { Link, useRouteName } = bindings;
const Name = () => useRouteName();

forbidConsole();

test('exports the public names and no others', () => {
  expect(Object.keys(jest.requireActual('redux-named-routes/react')).sort().join(' ')).toBe(
    'Link NavLink Outlet Redirect RouteAnnouncer RouteViews RoutingProvider ScrollRestoration ' +
      'createLink defineViews keepAlive layout lazySection lazyView useBlocker useIsActive useLocation useMatches useNavigate ' +
      'useParam useParams usePending useQueryParam useQueryParams ' +
      'useRouteData useRouteError useRouteName withRouting',
  );
});

test('reads a slice that is mounted elsewhere', () => {
  const history = createMemoryHistory();
  const routing = createRouting({ routes, history, selectRoutingState: (state) => state.nav });
  const store = configureStore({
    reducer: { nav: routing.reducer },
    middleware: () => [routing.middleware],
  });
  routing.start(store);
  render(
    <Providers app={{ store, routing }}>
      <Link to={routes.login}>
        <Name />
      </Link>
    </Providers>,
  );
  fireEvent.click(screen.getByRole('link', { name: 'home' }));
  expect(screen.getByRole('link').textContent).toBe('login');
});

test('keeps two apps on one page apart', async () => {
  const [first, second] = [renderApp(<Name />), renderApp(<Name />)];
  await first.go(routes.login);
  expect([first.text(), second.text()]).toEqual(['login', 'home']);
});

test('serves a hook from a second copy of the library, as its other build is', () => {
  let copy;
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    jest.doMock('react-redux', () => ReactRedux);
    copy = jest.requireActual('redux-named-routes/react');
  });
  expect(copy.useRouteName).not.toBe(useRouteName);
  const Other = () => copy.useRouteName();
  expect(renderApp(<Other />).text()).toBe('home');
});

test('says what is wrong with a missing routing, or a store without the slice', () => {
  silence('error');
  const store = configureStore({ reducer: () => ({}) });
  const attempt = (routing) => () =>
    render(
      <Providers app={{ store, routing }}>
        <Name />
      </Providers>,
    );
  expect(errorOf(attempt(undefined)).message).toMatch(/createRouting/);
  expect(errorOf(attempt(createRouting({ routes }))).code).toBe('SLICE_NOT_FOUND');
});
