/** @jest-environment jsdom */
import { lazy } from 'react';
import { goBack } from 'redux-named-routes';
import { defineViews, RouteViews } from 'redux-named-routes/react';
import { flush, forbidConsole, renderApp, routes, says } from '../support/render.js';

forbidConsole();

// A transition shows in jsdom by keeping the old page while the new one suspends.
test.each([
  [true, 'wait'],
  [false, 'home'],
])('Back with hasUAVisualTransition %p shows %p', async (hasUAVisualTransition, text) => {
  const login = lazy(() => new Promise(() => {}));
  const users = { index: null, show: null, post: null };
  const views = defineViews(routes, { home: says('home'), login, usersOld: null, users });
  const app = renderApp(<RouteViews views={views} fallback="wait" transition />, {
    at: ['/login', '/'],
  });
  await flush(() => {
    dispatchEvent(Object.assign(new Event('popstate'), { hasUAVisualTransition }));
    app.dispatch(goBack());
  });
  expect(app.text()).toBe(text);
});
