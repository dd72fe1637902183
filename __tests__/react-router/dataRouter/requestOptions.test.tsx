/** @jest-environment ./__tests__/react-router/support/environment.js */
import {
  goBackTo,
  proceedNavigation,
  pushPath,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { deferred, errorOf, routes } from '../../support/app';
import { heading, KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

describe('our mask', () => {
  const masked = pushPath('/users?peek=7', undefined, { mask: '/users/7' });

  test('is refused, with the fix, and changes nothing', async () => {
    const app = await renderDataApp({ kind: 'browser' });
    const before = app.state();
    const error = errorOf(() => app.dispatch(masked));
    expect([error.code, error.message]).toEqual([
      'INVALID_PARAM',
      expect.stringMatching(/own Link/),
    ]);
    await run();
    expect([app.state(), app.url()]).toEqual([before, '/']);
  });

  test("is refused in a guard's redirect", async () => {
    const app = await renderDataApp();
    app.routing.on(routes.about, { guard: async () => masked });
    await app.send(pushPath('/about'));
    expect([...app.where(), app.state().pending]).toEqual(['/', '/', 'home', null]);
    expect(app.state().error.message).toMatch(/no mask under a data router/);
  });
});

test.each([
  ['a push', pushPath('/login'), false],
  ['a push with scroll: false', pushPath('/login', undefined, { scroll: false }), true],
  ["a guard's redirect", pushPath('/about', undefined, { scroll: false }), true],
  ["a loader's redirect", pushPath('/users/new', undefined, { scroll: false }), true],
  ['a base', pushPath('/settings', undefined, { scroll: false }), true],
  ['updateQuery', updateQuery({ page: 2 }), true],
  ['updateQuery with scroll: true', updateQuery({ page: 2 }, { scroll: true }), false],
])('preventScrollReset after %s', async (_, request, expected) => {
  const config = { 'users.new': { loader: () => RR.redirect('/login') } };
  const app = await renderDataApp({ config });
  app.routing.on(routes.about, { guard: async () => replacePath('/login') });
  await app.send(request);
  expect([app.commits().length, app.router.state.preventScrollReset]).toEqual([2, expected]);
});

describe.each(KINDS)('goBackTo under a %s router', (kind) => {
  async function renderApp() {
    const loader = jest.fn(() => null);
    const app = await renderDataApp({ kind, config: { 'users.index': { loader } } });
    for (const path of ['/users?page=2', '/about', '/login']) await app.send(pushPath(path));
    return Object.assign(app, { loader });
  }
  const LIST = ['/users?page=2', '/users?page=2', 'users.index'];

  test('is a Back that runs the loaders, and keeps the entries ahead', async () => {
    const app = await renderApp();
    app.routing.on(routes.users, { guard: async () => true });
    await app.send(goBackTo(routes.users.index));
    await run();
    expect([app.where(), app.state().action]).toEqual([LIST, 'POP']);
    expect(app.loader).toHaveBeenCalledTimes(2);
    await app.go(2);
    expect(heading()).toBe('login');
  });

  test('replaces the entry if there is no such page behind it', async () => {
    const app = await renderApp();
    await app.send(goBackTo(routes.users.new));
    expect([heading(), app.state().action]).toEqual(['users.new', 'REPLACE']);
    await app.go(-1);
    expect(heading()).toBe('about');
  });

  test('does nothing more when it is repeated while the page loads', async () => {
    const app = await renderApp();
    const data = deferred();
    app.loader.mockReturnValue(data.promise);
    await app.send(goBackTo(routes.users.index));
    await app.send(goBackTo(routes.users.index));
    await run(() => data.resolve(null));
    expect([app.where(), app.loader.mock.calls.length]).toEqual([LIST, 2]);
    await app.send(pushPath('/about'));
    expect(heading()).toBe('about');
  });

  test('can be refused, and blocked', async () => {
    const app = await renderApp();
    const off = app.routing.on(routes.users, { guard: () => false });
    await app.send(goBackTo(routes.users.index));
    expect(app.where()).toEqual(['/login', '/login', 'login']);
    off();
    app.routing.block(() => true);
    await app.send(goBackTo(routes.users.index));
    expect([app.url(), app.state().pending.status]).toEqual(['/login', 'blocked']);
    await app.send(proceedNavigation());
    expect(app.where()).toEqual(LIST);
  });
});
