/** @jest-environment jsdom */
import { reloadRouteData, updateQuery } from 'redux-named-routes';
import { flush, forbidConsole } from '../react/support/render.js';
import { openRecipes, slow } from './support/openRecipes.js';

forbidConsole();

function open(at, options) {
  const pages = [];
  const fetchIssue = slow();
  const trackPage = (...page) => pages.push(page.join(' '));
  const app = openRecipes({ at, globals: { trackPage, fetchIssue }, ...options });
  for (const name of ['analytics', 'issue', 'login']) app.load(name);
  app.routing.start(app.store);
  return { ...app, pages, fetchIssue };
}

test('the first page, a link and Back each count, and a query or a hash does not', async () => {
  const app = open('/search');
  await app.send(updateQuery({ q: 'a' }));
  await app.go('#top');
  await app.go('/nope');
  app.history.back();
  const list = '/search search.index';
  expect(app.pages).toEqual([list, '/nope ', list]);
});

test('only the end of a redirect counts, and no page that is refused or left early', async () => {
  const app = open('/admin');
  const guard = slow();
  app.on(app.routes.settings, { guard });
  await app.go('/issues/1');
  await app.go('/settings');
  await guard.answer(false);
  await app.go('/settings');
  await guard.answer(true);
  expect(app.pages).toEqual(['/login login', '/settings/profile settings.profile']);
});

test('a slow page counts when it shows, even with an error, and not again on a reload', async () => {
  const app = open('/issues/1');
  expect(app.pages).toEqual([]);
  await app.fetchIssue.fail();
  await app.send(reloadRouteData());
  await app.fetchIssue.answer({ title: 'One' });
  expect(app.state().error).toBeNull();
  expect(app.pages).toEqual(['/issues/1 issues.show']);
});

test('a cached page counts once, and its refresh does not', async () => {
  const app = open('/issues/1', { cache: true });
  await app.fetchIssue.answer({ title: 'Old' });
  await app.go('/login');
  await flush(() => app.history.back());
  expect(app.state().isRefreshing).toBe(true);
  await app.fetchIssue.answer({ title: 'New' });
  expect(app.pages).toEqual(['/issues/1 issues.show', '/login login', '/issues/1 issues.show']);
});

test('time travel counts nothing, and a link from the past does', async () => {
  const app = open('/search');
  const travel = app.remember();
  await app.go('/login');
  await travel();
  expect([app.address(), app.pages.length]).toEqual(['/search', 2]);
  await app.go('/settings');
  expect(app.pages.slice(2)).toEqual(['/settings/profile settings.profile']);
});
