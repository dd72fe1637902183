/** @jest-environment jsdom */
import { forbidConsole } from '../react/support/render.js';
import { openRecipes } from './support/openRecipes.js';

forbidConsole();

const issues = { 7: { title: 'Crash' }, 8: { title: 'Moved', movedTo: 7 } };

test.each([
  ['/issues/7', 'Crash', { status: 200 }],
  ['/issues/8', 'Crash', { status: 301, location: '/issues/7' }],
  ['/issues/9', 'Not found', { status: 404 }],
])('%s shows %s', async (at, text, status) => {
  const fetchIssue = async (id) => issues[id] ?? null;
  const app = await openRecipes({ at, globals: { fetchIssue } }).show(['issue']);
  expect([app.text(), app.routing.getHttpStatus()]).toEqual([text, status]);
});
