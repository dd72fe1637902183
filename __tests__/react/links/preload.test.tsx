/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { lazy } from 'react';
import { defineRoutes, route } from 'redux-named-routes';
import { defineViews, layout, Link, Outlet, RouteViews } from 'redux-named-routes/react';
import { silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, says } from '../support/render.js';

forbidConsole();

const routes = defineRoutes({
  home: '/',
  settings: route('/settings', { base: 'profile' }, { profile: 'profile', billing: 'billing' }),
});

function setUp({ preload = true, start, load = jest.fn(async () => 'data') } = {}) {
  const loaded = [];
  const split = (name, View) => lazy(async () => (loaded.push(name), { default: View }));
  const views = defineViews(routes, {
    home: says('home'),
    settings: layout(split('layout', Outlet), {
      profile: split('profile', says('profile')),
      billing: split('billing', says('billing')),
    }),
  });
  const app = renderApp(
    <>
      <Link to={routes.settings} preload={preload} />
      <RouteViews views={views} fallback="wait" />
    </>,
    { routes, start, prepare: ({ routing }) => routing.on(routes.settings.profile, { load }) },
  );
  return { app, loaded, load, link: screen.getByRole('link') };
}

test.each(['mouseEnter', 'focus'])('loads code and data on %s, once', async (event) => {
  const { app, loaded, load, link } = setUp();
  const before = app.state();
  await flush(() => fireEvent[event](link));
  await flush(() => fireEvent[event](link));
  expect(loaded).toEqual(['layout', 'profile']);
  expect(app.state()).toBe(before);

  fireEvent.click(link);
  expect(app.text()).toBe('profile');
  expect(load).toHaveBeenCalledTimes(1);
});

test('loads nothing unless it is asked to', async () => {
  const { loaded, load, link } = setUp({ preload: false });
  await flush(() => fireEvent.mouseEnter(link));
  expect([loaded, load.mock.calls]).toEqual([[], []]);
});

test('leaves a failure for the click to report', async () => {
  silence('error');
  const { app, link } = setUp({ load: () => Promise.reject(new Error('Offline')) });
  await flush(() => fireEvent.mouseEnter(link));
  expect(app.state().error).toBeNull();
  await flush(() => fireEvent.click(link));
  expect(app.state().error.message).toBe('Offline');
});

test('loads no data before the routing has started', async () => {
  const { load, link } = setUp({ start: false });
  await flush(() => fireEvent.mouseEnter(link));
  expect(load).not.toHaveBeenCalled();
});
