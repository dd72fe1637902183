/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { updateQuery } from 'redux-named-routes';
import { forbidConsole } from '../react/support/render.js';
import { openRecipes, slow, wait } from './support/openRecipes.js';

forbidConsole();
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const box = () => screen.getByLabelText('Search');
const type = (value) => fireEvent.change(box(), { target: { value } });

async function open(at = '/search') {
  const searchIssues = slow();
  const app = await openRecipes({ at, globals: { searchIssues } }).show(['search', 'tabs']);
  await searchIssues.answer([1]);
  return { ...app, searchIssues };
}

test('it searches once after a pause, from the first page, and adds no entry', async () => {
  const { searchIssues, ...app } = await open('/search?page=3');
  for (const text of ['c', 'cr', 'cra']) {
    type(text);
    expect(box().value).toBe(text);
    await wait(299);
  }
  expect(searchIssues).toHaveBeenCalledTimes(1);
  await wait(1);
  expect(searchIssues).toHaveBeenLastCalledWith('cra', 1, expect.anything());
  expect([box().value, app.text()]).toEqual(['cra', 'Issue 1']);

  await searchIssues.answer([2]);
  expect([app.address(), app.history.index, app.text()]).toEqual(['/search?q=cra', 0, 'Issue 2']);
  await app.send(updateQuery({ debug: true }));
  expect(searchIssues).toHaveBeenCalledTimes(2);
});

test('a slow answer takes away none of what was typed since', async () => {
  const { searchIssues, ...app } = await open();
  type('a');
  await wait(300);
  type('ab');
  await searchIssues.answer([2]);
  expect(box().value).toBe('ab');
  await wait(300);
  await searchIssues.answer([3]);
  expect([app.address(), app.text()]).toEqual(['/search?q=ab', 'Issue 3']);
});

test('a failed search keeps the box, its text and the focus, and the next one recovers', async () => {
  const { searchIssues, ...app } = await open();
  const input = box();
  input.focus();
  type('a');
  await wait(300);
  await searchIssues.fail();
  expect([app.text(), input.value]).toEqual(['The search failed.', 'a']);
  expect(document.activeElement).toBe(input);

  type('ab');
  await wait(300);
  await searchIssues.answer([2]);
  expect(app.text()).toBe('Issue 2');
  expect(box()).toBe(input);
});

test('the text stays while a guard is asked, and goes if it refuses', async () => {
  const app = await open();
  const guard = slow();
  app.on(app.routes.search, { guard: ({ query }) => !query.q || guard() });
  type('a');
  await wait(300);
  expect(box().value).toBe('a');
  await guard.answer(false);
  expect([box().value, app.address()]).toEqual(['', '/search']);
});

test('time travel brings back the text and the results, and drops a search that waits', async () => {
  const { searchIssues, ...app } = await open('/search?q=a');
  const travel = app.remember();
  type('b');
  await wait(300);
  await searchIssues.fail();
  type('c');
  await travel();
  await wait(300);
  expect([box().value, app.text(), app.address()]).toEqual(['a', 'Issue 1', '/search?q=a']);
  expect(searchIssues).toHaveBeenCalledTimes(2);
});
