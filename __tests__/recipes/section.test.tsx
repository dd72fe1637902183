/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { flush, forbidConsole } from '../react/support/render.js';
import { openRecipes, slow } from './support/openRecipes.js';

forbidConsole();
beforeEach(() => sessionStorage.clear());

async function open({ at = '/settings/profile', isGone = false, onLine = true } = {}) {
  const isAdmin = slow();
  const reload = jest.fn();
  const app = openRecipes({
    at,
    globals: { isAdmin, location: { reload }, navigator: { onLine } },
  });
  if (isGone) app.missing.add('admin');
  // Each call notes the address that the browser would load.
  reload.mockImplementation(app.address);
  await app.show(['deploy', 'tabs'], { error: app.load('deploy').ErrorPage });
  return { ...app, isAdmin, reloads: () => reload.mock.results.map(({ value }) => value) };
}

describe('a section with its own slice', () => {
  test('its slice and its guard come with its code', async () => {
    const app = await open();
    expect(app.store.getState()).not.toHaveProperty('invites');
    await app.go('/admin');
    expect(app.address()).toBe('/settings/profile');
    await app.isAdmin.answer(true);
    fireEvent.click(screen.getByText('Sent 0'));
    expect([app.text(), app.store.getState().invites]).toEqual(['Sent 1', 1]);
  });

  test('its guard holds on a deep link', async () => {
    const app = await open({ at: '/admin' });
    expect(app.text()).toBe('');
    await app.isAdmin.answer(false);
    expect(app.text()).toBe('Not found');
  });

  test("the login's guard keeps its code from a visitor", async () => {
    const app = await open();
    app.load('login');
    await app.go('/admin');
    expect([app.state().name, app.isLoaded('admin')]).toEqual(['login', false]);
  });

  test('time travel goes to before its slice, and back', async () => {
    const app = await open();
    const toStart = app.remember();
    await app.go('/admin');
    await app.isAdmin.answer(true);
    fireEvent.click(screen.getByText('Sent 0'));
    const toAdmin = app.remember();
    await toStart();
    expect(app.text()).toContain('Your name');
    await toAdmin();
    expect([app.text(), app.address()]).toEqual(['Sent 1', '/admin']);
    expect(app.isAdmin).toHaveBeenCalledTimes(1);
  });
});

describe('a chunk that is gone', () => {
  // React logs what an error boundary catches.
  beforeEach(() => console.error.mockImplementation(() => {}));

  test('the page that was asked for is reloaded once its guard has passed', async () => {
    const app = await open({ isGone: true });
    const guard = slow();
    app.on(app.routes.admin, { guard });
    await app.go('/admin?tab=2#top');
    expect(app.reloads()).toEqual([]);
    await guard.answer(true);
    expect(app.reloads()).toEqual(['/admin?tab=2#top']);
  });

  test('an entry reloads once, even after time travel, and the next click reloads again', async () => {
    const app = await open({ isGone: true });
    const toStart = app.remember();
    await app.go('/admin');
    const toFailure = app.remember();
    await toStart();
    await toFailure();
    expect([app.text(), app.reloads()]).toEqual(['This page could not be loaded.', ['/admin']]);
    await app.go('/settings');
    await app.go('/admin?again');
    expect(app.reloads()).toEqual(['/admin', '/admin?again']);
  });

  test('a preload, a failed loader and a page that was left reload nothing', async () => {
    const app = await open({ isGone: true });
    await flush(() => app.routing.preload('/admin'));
    const load = slow();
    app.on(app.routes.settings.billing, { load });
    await flush(() => {
      app.routing.history.push('/admin');
      app.routing.history.push('/settings/billing');
    });
    await load.fail();
    expect([screen.getByRole('alert').textContent, app.reloads()]).toEqual(['Down', []]);
  });

  test('offline, the app stays and shows the error', async () => {
    const app = await open({ isGone: true, onLine: false });
    await app.go('/admin');
    expect([app.text(), app.reloads()]).toEqual(['This page could not be loaded.', []]);
  });
});
