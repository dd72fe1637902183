/** @jest-environment jsdom */
import { openRecipes } from './support/openRecipes.js';

function open(at) {
  const app = openRecipes({ at });
  const { finishLogin } = app.load('login');
  app.routing.start(app.store);
  return { ...app, finishLogin };
}

test('a visitor logs in, comes back to the whole URL, and Back skips the login', async () => {
  const app = open('/search');
  await app.go('/admin?tab=a%26b#top');
  expect(app.state().name).toBe('login');
  app.finishLogin();
  expect(app.address()).toBe('/admin?tab=a%26b#top');
  app.history.back();
  expect(app.state().path).toBe('/search');
});

test.each(['https://example.com', '//example.com', '/\\example.com', 'admin'])(
  'next=%s leads to the list',
  (next) => {
    const app = open(`/login?next=${encodeURIComponent(next)}`);
    app.finishLogin();
    expect(app.address()).toBe('/search');
  },
);
