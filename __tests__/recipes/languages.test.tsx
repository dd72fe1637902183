/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { defineViews, Link } from 'redux-named-routes/react';
import { flush, forbidConsole, says } from '../react/support/render.js';
import { openRecipes, slow } from './support/openRecipes.js';

forbidConsole();

const hrefs = () => screen.getAllByRole('link').map((link) => link.getAttribute('href'));
const click = (text) => flush(() => fireEvent.click(screen.getByText(text)));

function open(at, hooks = {}) {
  const app = openRecipes({ at });
  const { routes, routing, LanguageLink } = app.load('languages');
  const store = app.configureStore({
    reducer: { routing: routing.reducer },
    middleware: (getDefault) => getDefault().concat(routing.middleware),
  });
  routing.on(routes.site.issues.show, hooks);
  const issues = { index: says('List'), show: ({ params }) => `Issue ${params.lang ?? 'en'}` };
  return Object.assign(app, { routing, store }).show([], {
    views: defineViews(routes, { site: { index: says('Home'), issues, notFound: null } }),
    notFound: ({ params }) => (params.lang === 'de' ? 'Nicht gefunden' : 'Not found'),
    error: says('Failed'),
    Frame: ({ children }) => (
      <>
        <LanguageLink lang={null} />
        <LanguageLink lang="de" />
        <Link to={routes.site.issues}>All</Link>
        <main>{children}</main>
      </>
    ),
  });
}
const page = () => screen.getByRole('main').textContent;

test('the links keep the params, the query and the hash, both ways', async () => {
  const app = await open('/issues/7?tab=2#top');
  const both = ['/issues/7?tab=2#top', '/de/vorgaenge/7?tab=2#top'];
  expect(hrefs()).toEqual([...both, '/issues']);
  await click('Deutsch');
  expect([page(), app.address()]).toEqual(['Issue de', both[1]]);
  expect(hrefs()).toEqual([...both, '/de/vorgaenge']);
  await click('English');
  expect([page(), app.address()]).toEqual(['Issue en', both[0]]);
});

test.each([
  ['/de/nope', 'Nicht gefunden', '/de/vorgaenge'],
  ['/de/de/issues', 'Nicht gefunden', '/de/vorgaenge'],
  ['/nope', 'Not found', '/issues'],
  ['/fr/issues', 'Not found', '/issues'],
])('%s is a 404 that says "%s"', async (at, text, list) => {
  const app = await open(at);
  expect([page(), app.routing.getHttpStatus()]).toEqual([text, { status: 404 }]);
  expect(hrefs()).toEqual(['/', '/de', list]);
});

test('the links work behind an async guard, a failed loader and time travel', async () => {
  const [guard, load] = [slow(), slow()];
  const app = await open('/issues/7#top', { guard, load });
  await guard.answer(true);
  await load.answer(null);
  const travel = app.remember();
  await click('Deutsch');
  await guard.answer(true);
  await load.fail();
  expect([page(), app.address()]).toEqual(['Failed', '/de/vorgaenge/7#top']);
  expect(hrefs()[0]).toBe('/issues/7#top');
  await travel();
  expect([page(), app.address(), hrefs()[2]]).toEqual(['Issue en', '/issues/7#top', '/issues']);
});
