/** @jest-environment ./__tests__/react-router/support/environment.js */
import { pushPath } from 'redux-named-routes';
import { routes, tick } from '../../support/app';
import { click, heading, KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

describe.each([
  ['a link', (app, state) => run(() => app.router.navigate('/users', { state }))],
  ['pushPath', (app, state) => app.send(pushPath('/users', undefined, { state }))],
])('entry state that %s copies from a redirected location', (_, leave) => {
  test.each([
    [{ from: 'login' }, { from: 'login' }],
    [{}, null],
  ])('keeps what the app has added: %j', async (added, kept) => {
    const app = await renderDataApp({ config: { about: { loader: () => RR.redirect('/login') } } });
    const guard = jest.fn(async () => true);
    app.routing.on(routes.users, { guard });
    await app.send(pushPath('/about'));
    await leave(app, { ...app.router.state.location.state, ...added });
    expect([app.state().location.state, guard.mock.calls.length]).toEqual([kept, 1]);
    await app.go(-1);
    await app.go(1);
    expect([app.state().state, heading()]).toEqual([kept, 'users.index']);
  });
});

test('a memory router leaves the window alone, although a browser router is at its URL', async () => {
  window.history.pushState(null, '', '/');
  const outer = RR.createBrowserRouter([{ path: '*', element: null }]);
  const app = await renderDataApp({ kind: 'memory' });
  await app.send(pushPath('/about'));
  await run(() => outer.navigate('/login'));
  await app.send(pushPath('/users'));
  app.routing.on(routes.about, { guard: async () => true });
  await app.go(-1);
  expect(app.commits()).toEqual(['/', '/about', '/users', '/about']);
  expect(window.location.pathname).toBe('/login');
  outer.dispose();
});

// Version 6 has no masks.
for (const kind of ROUTER_MAJOR > 6 ? KINDS : []) {
  describe(`a ${kind} router's own mask`, () => {
    const MASKED = ['/users?peek=7', '/users/7', 'users.index'];
    async function renderMasked(guard = () => true) {
      const chrome = (
        <RR.Link to="/users?peek=7" mask="/users/7">
          Peek
        </RR.Link>
      );
      const app = await renderDataApp({ kind, chrome });
      app.routing.on(routes.users, { guard });
      await click('Peek');
      const readMask = () => app.router.state.location.mask?.pathname;
      const where = () => [app.state().path, kind === 'memory' ? readMask() : app.url(), heading()];
      return Object.assign(app, { where });
    }

    test.each([[() => true], [() => tick().then(() => true)]])(
      'stays, and is there after Back',
      async (guard) => {
        const app = await renderMasked(guard);
        expect(app.where()).toEqual(MASKED);
        await app.send(pushPath('/about'));
        await app.go(-1);
        await run();
        // Version 7's hash router takes the mask for the page when it comes back to the entry.
        const isLost = kind === 'hash' && ROUTER_MAJOR === 7;
        expect(app.where()).toEqual(isLost ? ['/users/7', '/users/7', 'users.show'] : MASKED);
        expect(app.commits()).toHaveLength(4);
      },
    );

    test('comes back with time travel', async () => {
      const app = await renderMasked();
      const payload = app.store.getState();
      await app.send(pushPath('/about'));
      await app.send({ type: 'load', payload });
      expect(app.where()).toEqual(MASKED);
    });
  });
}
