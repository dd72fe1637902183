/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { cancelNavigation } from 'redux-named-routes';
import { flush, forbidConsole } from '../react/support/render.js';
import { openRecipes, slow } from './support/openRecipes.js';

forbidConsole();
// jsdom has no modal dialogs. browser/engines/recipes.spec.ts opens a real one.
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};

const click = (text) => flush(() => fireEvent.click(screen.getByText(text)));
const isOpen = () => !!document.querySelector('dialog[open]');

async function open(at = ['/settings/profile', '/search?q=a&page=2']) {
  const searchIssues = jest.fn(async () => [7]);
  const app = await openRecipes({ at, globals: { searchIssues } }).show(['search', 'tabs']);
  return { ...app, searchIssues };
}

test("it opens over the list at the issue's URL, and closes to the list's own entry", async () => {
  const app = await open();
  const link = screen.getByText('Issue 7');
  expect(link.getAttribute('href')).toBe('/issues/7');
  for (let round = 0; round < 3; round++) {
    await click('Issue 7');
    expect([isOpen(), app.address()]).toEqual([true, '/issues/7']);
    await click('Close');
    expect([isOpen(), app.address(), app.history.index]).toEqual([false, '/search?q=a&page=2', 1]);
  }
  expect(screen.getByText('Issue 7')).toBe(link);
  expect(app.searchIssues).toHaveBeenCalledTimes(1);
});

test('after a deep link it closes to the list, with the filters', async () => {
  const app = await open('/search/7/peek?q=a');
  await click('Close');
  expect([isOpen(), app.address(), app.history.index]).toEqual([false, '/search?q=a', 0]);
});

test('two clicks on Close behind an async guard go back once', async () => {
  const app = await open(['/search?q=older', '/settings/profile']);
  await app.go('/search?q=a');
  await click('Issue 7');
  const guard = slow();
  await flush(() => app.on(app.routes.search, { guard }));
  await guard.answer(true);
  await click('Close');
  await click('Close');
  expect(isOpen()).toBe(true);
  await guard.answer(true);
  expect([isOpen(), app.address(), app.history.index]).toEqual([false, '/search?q=a', 2]);
});

test('it stays open, and masked, while a blocker holds Escape', async () => {
  const app = await open();
  await click('Issue 7');
  app.routing.block(() => true);
  const escape = new Event('cancel', { cancelable: true });
  await flush(() => fireEvent(document.querySelector('dialog'), escape));
  expect([escape.defaultPrevented, app.state().pending.status]).toEqual([true, 'blocked']);
  await app.send(cancelNavigation());
  expect([isOpen(), app.address()]).toEqual([true, '/issues/7']);
});

test('if its slow loader fails, the list stays, and Back leads to it', async () => {
  const app = await open();
  const load = slow();
  app.on(app.routes.search.index.peek, { load });
  await click('Issue 7');
  expect([isOpen(), app.address()]).toEqual([false, '/search?q=a&page=2']);
  await load.fail();
  expect(app.text()).toBe('Issue 7The search failed.');
  await flush(() => app.history.back());
  expect(app.text()).toBe('Issue 7');
});

test('time travel opens it with its mask, and it still closes to the list', async () => {
  const app = await open();
  await click('Issue 7');
  const travel = app.remember();
  await click('Close');
  await travel();
  expect([isOpen(), app.address()]).toEqual([true, '/issues/7']);
  await click('Close');
  expect([isOpen(), app.address()]).toEqual([false, '/search?q=a&page=2']);
});
