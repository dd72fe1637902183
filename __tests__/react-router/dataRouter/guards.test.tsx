/** @jest-environment ./__tests__/react-router/support/environment.js */
import { pushPath, reloadRouteData, replacePath } from 'redux-named-routes';
import { deferred, routes, tick } from '../../support/app';
import { click, heading, KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

const chrome = (
  <>
    <RR.Link to="/about">Link</RR.Link>
    <RR.Form method="post" action="/about">
      <input type="hidden" name="title" value="draft" />
      <button>Form</button>
    </RR.Form>
  </>
);
const STARTS = [
  ['pushPath', (app) => app.send(pushPath(routes.about))],
  ['a Link', () => click('Link')],
  ['a Form', () => click('Form')],
];
const TIMINGS = [
  ['at once', (verdict) => () => verdict],
  ['later', (verdict) => () => tick().then(() => verdict)],
];

describe.each(KINDS)('a %s router', (kind) => {
  let loader;
  let action;
  function renderApp({ config, ...options } = {}) {
    loader = jest.fn(() => null);
    action = jest.fn(async ({ request }) => (await request.formData()).get('title'));
    return renderDataApp({
      kind,
      chrome,
      config: { about: { loader, action }, ...config },
      ...options,
    });
  }
  const handlerCalls = () => loader.mock.calls.length + action.mock.calls.length;

  describe.each(TIMINGS)('with a guard that answers %s', (_, answer) => {
    test.each(STARTS)('refuses %s before its loader and action', async (_, start) => {
      const app = await renderApp();
      app.routing.on(routes.about, { guard: answer(false) });
      await start(app);
      expect(app.where()).toEqual(['/', '/', 'home']);
      expect([app.commits(), app.state().pending, handlerCalls()]).toEqual([['/'], null, 0]);
    });

    test.each(STARTS)('redirects %s before its loader and action', async (_, start) => {
      const app = await renderApp();
      app.routing.on(routes.about, { guard: answer(replacePath(routes.login)) });
      await start(app);
      expect([app.commits(), app.rendered, handlerCalls()]).toEqual([
        ['/', '/login'],
        ['home', 'login'],
        0,
      ]);
      await app.go(-1);
      expect(app.where()).toEqual(['/', '/', 'home']);
    });

    test.each(STARTS)('lets %s through, asking once', async (_, start) => {
      const app = await renderApp();
      const guard = jest.fn(answer(true));
      app.routing.on(routes.about, { guard, load: () => 'ours' });
      await start(app);
      expect(app.where()).toEqual(['/about', '/about', 'about']);
      expect([app.commits(), app.state().data]).toEqual([['/', '/about'], { about: 'ours' }]);
      expect([guard.mock.calls.length, loader.mock.calls.length]).toEqual([1, 1]);
    });

    test("keeps a Form's data for its action", async () => {
      const app = await renderApp();
      app.routing.on(routes.about, { guard: answer(true) });
      await click('Form');
      expect(app.router.state.actionData).toEqual({ about: 'draft' });
    });

    async function goBackInto(verdict) {
      const app = await renderApp();
      await app.send(pushPath(routes.about));
      await app.send(pushPath(routes.users.new));
      loader.mockClear();
      app.off = app.routing.on(routes.about, { guard: answer(verdict) });
      await app.go(-1);
      await run();
      return app;
    }

    test('refuses Back before the loader, and keeps the entries', async () => {
      const app = await goBackInto(false);
      expect([...app.where(), handlerCalls()]).toEqual([
        '/users/new',
        '/users/new',
        'users.new',
        0,
      ]);
      app.off();
      await app.go(-1);
      expect(app.commits()).toEqual(['/', '/about', '/users/new', '/about']);
    });

    test('redirects Back, and keeps the page that it started from', async () => {
      const app = await goBackInto(replacePath(routes.login));
      expect([...app.where(), handlerCalls()]).toEqual(['/login', '/login', 'login', 0]);
      await app.go(-1);
      expect(app.where()).toEqual(['/users/new', '/users/new', 'users.new']);
    });

    test('lets Back through as a POP', async () => {
      const app = await goBackInto(true);
      expect([...app.where(), app.state().action]).toEqual(['/about', '/about', 'about', 'POP']);
      await app.go(1);
      expect(app.commits()).toEqual(['/', '/about', '/users/new', '/about', '/users/new']);
    });

    describe.each([
      ['that loads', { loader: () => null }],
      ['that has no loader', {}],
    ])("for a loader's redirect to a page %s", (_, about) => {
      async function redirectInto(verdict) {
        const app = await renderApp({
          config: { about, 'users.new': { loader: () => RR.redirect('/about') } },
        });
        await app.send(pushPath(routes.repo.issues, 'x'));
        app.routing.on(routes.about, { guard: answer(verdict) });
        await app.send(pushPath(routes.users.new));
        await run();
        return app;
      }

      test('neither commits nor renders a refusal', async () => {
        const app = await redirectInto(false);
        expect([app.url(), app.state().pending]).toEqual(['/repo/x/issues', null]);
        expect([app.commits(), app.rendered]).toEqual([
          ['/', '/repo/x/issues'],
          ['home', 'repo.issues'],
        ]);
        await app.go(-1);
        expect(app.where()).toEqual(['/', '/', 'home']);
      });

      test("puts the guard's redirect in its place", async () => {
        const app = await redirectInto(replacePath(routes.login));
        expect(app.rendered).toEqual(['home', 'repo.issues', 'login']);
        await app.go(-1);
        expect(app.commits()).toEqual(['/', '/repo/x/issues', '/login', '/repo/x/issues']);
      });

      test('lets it through', async () => {
        const app = await redirectInto(true);
        expect([app.commits(), heading()]).toEqual([['/', '/repo/x/issues', '/about'], 'about']);
      });
    });

    const guardAbout = (verdict) => (app) =>
      app.routing.on(routes.about, { guard: answer(verdict) });

    test('redirects the first page', async () => {
      const app = await renderApp({ at: '/about', setUp: guardAbout(replacePath(routes.login)) });
      expect([app.commits(), app.rendered, app.url()]).toEqual([['/login'], ['login'], '/login']);
    });

    test('shows a 404 for a first page that is refused', async () => {
      const app = await renderApp({ at: '/about', setUp: guardAbout(false) });
      expect([app.commits(), app.rendered, heading()]).toEqual([[], [], 'error 404']);
      await app.send(pushPath(routes.login));
      expect(app.where()).toEqual(['/login', '/login', 'login']);
    });
  });

  test('never renders a first page without loaders that is redirected at once', async () => {
    const data = deferred();
    const app = await renderApp({
      at: '/users/new',
      config: { login: { loader: () => data.promise } },
      setUp: ({ routing }) => routing.on(routes.users, { guard: () => replacePath(routes.login) }),
    });
    await run(() => data.resolve(null));
    expect([app.commits(), app.rendered]).toEqual([['/login'], ['login']]);
  });

  test('never renders a first page without loaders while its guard is out', async () => {
    const verdict = deferred();
    const app = await renderApp({
      at: '/users/new',
      setUp: ({ routing }) => routing.on(routes.users, { guard: () => verdict.promise }),
    });
    expect([app.rendered, heading()]).toEqual([[], null]);
    await run(() => verdict.resolve(true));
    expect(app.where()).toEqual(['/users/new', '/users/new', 'users.new']);
  });

  test('takes a page away at logout, and gives it back', async () => {
    const app = await renderApp();
    app.routing.on(routes.about, { guard: ({ getState }) => !!getState().user });
    await app.send({ type: 'login' });
    await app.send(pushPath(routes.about));
    await app.send({ type: 'logout' });
    expect(heading()).toBe('error 404');
    await app.send({ type: 'login' });
    await app.send(reloadRouteData());
    expect(app.where()).toEqual(['/about', '/about', 'about']);
  });

  test('asks a guard that is added while the router loads', async () => {
    const data = deferred();
    const app = await renderApp({ config: { about: { loader: () => data.promise } } });
    await click('Link');
    app.routing.on(routes.about, { guard: () => false });
    await run(() => data.resolve(null));
    expect([app.commits(), app.rendered, app.url()]).toEqual([['/'], ['home'], '/']);
  });

  test('ends a loop between a guard and a loader', async () => {
    const app = await renderApp({ config: { login: { loader: () => RR.redirect('/about') } } });
    app.routing.on(routes.about, { guard: () => replacePath(routes.login) });
    await click('Link');
    expect(app.state()).toMatchObject({ pending: null, error: { code: 'REDIRECT_LOOP' } });
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test('takes away a page whose loader keeps redirecting to a refused one', async () => {
    const home = { loader: jest.fn(() => null) };
    const app = await renderApp({ config: { home } });
    app.routing.on(routes.about, { guard: () => false });
    home.loader.mockImplementation(() => RR.redirect('/about'));
    await run(() => app.router.revalidate());
    await run();
    expect([app.commits(), app.rendered, app.state().pending]).toEqual([['/'], ['home'], null]);
    expect([app.state().name, heading()]).toEqual([null, 'error 404']);
    await app.send(pushPath(routes.login));
    expect(app.where()).toEqual(['/login', '/login', 'login']);
  });

  test('renders no guarded layout for a URL that a schema turns down', async () => {
    const users = { Component: jest.fn(RR.Outlet) };
    const app = await renderApp({
      config: { users, 'users.show': { errorElement: <p>No user</p> } },
    });
    app.routing.on(routes.users, { guard: () => false });
    await app.send(pushPath('/users/abc'));
    expect([app.state().name, heading()]).toEqual([null, 'error 404']);
    expect(users.Component).not.toHaveBeenCalled();
    await app.go(-1);
    expect(heading()).toBe('home');
  });
});
