/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { reloadRouteData } from 'redux-named-routes';
import { forbidConsole } from '../react/support/render.js';
import { openRecipes, slow, wait } from './support/openRecipes.js';

forbidConsole();
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

async function open() {
  const fetchIssue = slow();
  const app = openRecipes({ at: '/issues/1', globals: { fetchIssue } });
  const Frame = app.load('skeleton').SkeletonIfSlow;
  await app.show(['issue', 'tabs'], { Frame, error: () => <h1>Failed</h1> });
  await fetchIssue.answer({ title: 'One' });
  return { ...app, fetchIssue };
}

/** What the user sees: Testing Library leaves out what is invisible. */
const seen = () =>
  [...screen.queryAllByRole('progressbar'), ...screen.queryAllByRole('heading')].map(
    (element) => element.textContent || 'skeleton',
  );

test.each([
  ['answers', (request) => request.answer({ title: 'Two' }), 'Two'],
  ['fails', (request) => request.fail(), 'Failed'],
])('it takes the place of the old page until a slow loader %s', async (_, end, text) => {
  const app = await open();
  await app.go('/issues/2');
  await wait(499);
  expect(seen()).toEqual(['One']);
  await wait(1);
  expect(seen()).toEqual(['skeleton']);
  await end(app.fetchIssue);
  expect(seen()).toEqual([text]);

  await app.go('/issues/3');
  await wait(499);
  expect(seen()).toEqual([text]);
});

test('the old page comes back as it was if a slow guard refuses', async () => {
  const app = await open();
  const heading = screen.getByText('One');
  const guard = slow();
  app.on(app.routes.settings, { guard });
  await app.go('/settings');
  await wait(500);
  expect(seen()).toEqual(['skeleton']);
  await guard.answer(false);
  expect(screen.getByRole('heading')).toBe(heading);
});

test('a reload, a change of query and a blocker show none', async () => {
  const app = await open();
  const steps = [
    () => app.send(reloadRouteData()),
    () => app.go('/issues/1?tab=2'),
    () => (app.routing.block(() => true), app.go('/issues/2')),
  ];
  for (const step of steps) {
    await step();
    await wait(500);
    expect(app.state().pending).not.toBeNull();
    expect(seen()).toEqual(['One']);
  }
});

test('time travel takes it away', async () => {
  const app = await open();
  const travel = app.remember();
  await app.go('/issues/2');
  await wait(500);
  await travel();
  expect(seen()).toEqual(['One']);
});
