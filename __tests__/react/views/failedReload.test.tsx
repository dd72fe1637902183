/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { reloadRouteData, replacePath } from 'redux-named-routes';
import { defineViews, RouteViews, useRouteError } from 'redux-named-routes/react';
import { flush, forbidConsole, renderApp, routes, says } from '../support/render.js';

forbidConsole();

const Form = () => (
  <>
    <input />
    {useRouteError()?.status}
  </>
);
const views = defineViews(routes.users.show, Form);

function renderForm() {
  const load = jest.fn(() => 'Ada');
  const app = renderApp(<RouteViews views={views} error={says('error')} notFound={says('404')} />, {
    at: '/users/1',
    prepare: ({ routing }) => routing.on(routes.users.show, { load }),
  });
  return { app, load, input: screen.getByRole('textbox') };
}

test('a reload that fails leaves the form, which can tell of the error', async () => {
  const { app, load, input } = renderForm();
  load.mockRejectedValueOnce({ status: 503 });
  await app.send(reloadRouteData());
  expect([app.text(), input.isConnected]).toEqual(['503', true]);
  await app.send(reloadRouteData());
  expect([app.text(), input.isConnected]).toEqual(['', true]);
});

test.each([
  [403, 'error'],
  [404, '404'],
])('one that fails with %i shows the %s view', async (status, text) => {
  const { app, load } = renderForm();
  load.mockRejectedValueOnce({ status });
  await app.send(reloadRouteData());
  expect(app.text()).toBe(text);
});

test('a redirect loop still shows the error view on a page that has its data', async () => {
  const { app } = renderForm();
  app.routing.on(routes.login, { guard: async () => replacePath('/login') });
  await app.go('/login');
  await flush(() => app.routing.settled());
  expect(app.text()).toBe('error');
});
