/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { reloadRouteData } from 'redux-named-routes';
import { flush, forbidConsole } from '../react/support/render.js';
import { openRecipes } from './support/openRecipes.js';

forbidConsole();

/** jsdom has no fetch, so this stands in for `fetchBaseQuery` and the server behind it. */
function serve(titles) {
  const requests = [];
  const fetchBaseQuery = () => async (path) => {
    requests.push(path);
    return path in titles ? { data: { title: titles[path] } } : { error: { status: 404 } };
  };
  const query = { ...jest.requireActual('@reduxjs/toolkit/query/react'), fetchBaseQuery };
  return { requests, packages: { '@reduxjs/toolkit/query/react': query } };
}

async function open(at) {
  const titles = { 'issues/7': 'Crash' };
  const { requests, packages } = serve(titles);
  const app = openRecipes({ at, packages });
  const { api } = app.load('api');
  app.store = app.configureStore({
    reducer: { routing: app.routing.reducer, api: api.reducer },
    middleware: (getDefault) => getDefault().concat(app.routing.middleware, api.middleware),
  });
  await app.show(['api', 'tabs']);
  await flush(() => app.routing.settled());
  function rename(title) {
    titles['issues/7'] = title;
    return app.send(api.util.invalidateTags(['Issue']));
  }
  return { ...app, titles, requests, rename };
}

test('the page opens with its data after one request, and Back needs none', async () => {
  const app = await open('/issues/7');
  expect([app.text(), app.state().data]).toEqual(['Crash', { 'issues.show': null }]);
  await app.go('/settings');
  await flush(() => app.history.back());
  expect([app.text(), app.requests]).toEqual(['Crash', ['issues/7']]);
});

test("the API's 404 is the page's", async () => {
  const app = await open('/issues/9');
  expect([app.text(), app.routing.getHttpStatus()]).toEqual(['Not found', { status: 404 }]);
});

test('a tag refreshes the page, and so does reloadRouteData', async () => {
  const app = await open('/issues/7');
  await app.rename('Hang');
  await screen.findByText('Hang');
  app.titles['issues/7'] = 'Leak';
  await app.send(reloadRouteData());
  await screen.findByText('Leak');
  expect(app.requests).toHaveLength(3);
});

test('a change between a preload and the click shows, with no blank page', async () => {
  const app = await open('/settings');
  await flush(() => app.routing.preload('/issues/7'));
  await app.rename('Hang');
  await app.go('/issues/7');
  await flush(() => app.routing.settled());
  expect(app.text()).not.toBe('');
  await screen.findByText('Hang');
});
