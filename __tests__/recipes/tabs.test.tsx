/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { RouteAnnouncer } from 'redux-named-routes/react';
import { flush, forbidConsole } from '../react/support/render.js';
import { openRecipes, slow } from './support/openRecipes.js';

forbidConsole();

const current = () => document.querySelector('[aria-current]').textContent;
const panel = () => document.querySelector('p').textContent;
const Frame = ({ children }) => (
  <>
    {children}
    <RouteAnnouncer />
  </>
);

async function openBilling() {
  const app = openRecipes({ at: '/settings' });
  const [guard, load] = [slow(), slow()];
  app.on(app.routes.settings.billing, { guard, load });
  await app.show(['tabs'], { Frame, error: () => <p>Failed</p> });
  const travel = app.remember();
  const tab = screen.getByText('billing');
  tab.focus();
  await flush(() => fireEvent.click(tab));
  await guard.answer(true);
  return { ...app, load, tab, travel };
}

test('the first tab stays until a slow one is ready, which keeps the focus', async () => {
  const app = await openBilling();
  expect([current(), panel(), app.address()]).toEqual([
    'profile',
    'Your name',
    '/settings/profile',
  ]);
  await app.load.answer(null);
  expect([current(), panel(), app.address()]).toEqual([
    'billing',
    'Your plan',
    '/settings/billing',
  ]);
  expect(document.activeElement).toBe(app.tab);
});

test('a tab that fails leaves the others, and time travel goes back to one', async () => {
  const app = await openBilling();
  await app.load.fail();
  expect([current(), panel()]).toEqual(['billing', 'Failed']);
  expect(document.activeElement).toBe(app.tab);
  await app.travel();
  expect([current(), panel(), app.address()]).toEqual([
    'profile',
    'Your name',
    '/settings/profile',
  ]);
});
