/** @jest-environment ./__tests__/react-router/support/environment.js */
import {
  go,
  goBack,
  goForward,
  cancelNavigation,
  LOCATION_CHANGE,
  pushPath,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { deferred, routes } from '../../support/app';
import { click, heading, KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, IS_OLDEST_ROUTER, RR } from '../support/reactRouter';

const takeLogged = forbidConsole();

describe.each(KINDS)('a %s router', (kind) => {
  const renderApp = (options) => renderDataApp({ kind, ...options });

  test('is driven by pushPath, with one commit', async () => {
    const app = await renderApp();
    await app.send(pushPath(routes.users.show, 7, { hash: 'bio', state: { from: 'list' } }));
    expect(app.where()).toEqual(['/users/7#bio', '/users/7#bio', 'users.show']);
    expect(app.state()).toMatchObject({ params: { id: 7 }, action: 'PUSH', pending: null });
    expect(app.state().location).toEqual({
      pathname: '/users/7',
      search: '',
      hash: '#bio',
      state: { from: 'list' },
      key: app.router.state.location.key,
    });
    expect(app.router.state.location.state).toEqual({ from: 'list' });
    expect(app.commits()).toEqual(['/', '/users/7#bio']);
  });

  test('commits at once, and with no other action, when nothing loads', async () => {
    const app = await renderApp({ chrome: <RR.Link to="/login">Log in</RR.Link> });
    await run(() => {
      app.dispatch(pushPath(routes.about));
      expect(app.state().path).toBe('/about');
    });
    await click('Log in');
    expect(app.actions.map(({ type }) => type)).toEqual(Array(3).fill(LOCATION_CHANGE));
  });

  test('brings a Link to the store once, ahead of the page', async () => {
    const seen = [];
    const Component = () => void seen.push(app.state().path);
    const app = await renderApp({
      chrome: (
        <RR.Link to="/about?x=1" state={{ n: 1 }}>
          About
        </RR.Link>
      ),
      config: { about: { Component, loader: () => null } },
    });
    await click('About');
    expect(app.commits()).toEqual(['/', '/about?x=1']);
    expect(app.state()).toMatchObject({ name: 'about', query: { x: '1' }, state: { n: 1 } });
    expect(new Set(seen)).toEqual(new Set(['/about?x=1']));
  });

  test('goes back and forward from either side', async () => {
    const app = await renderApp();
    await app.send(pushPath(routes.about));
    await app.send(pushPath(routes.users.show, 1));
    await app.send(goBack());
    expect(app.state().action).toBe('POP');
    await app.go(-1);
    await app.send(goForward());
    await app.send(go(1));
    expect(app.commits()).toEqual(['/', '/about', '/users/1', '/about', '/', '/about', '/users/1']);
    expect(app.where()).toEqual(['/users/1', '/users/1', 'users.show']);
  });

  test('stays put for a step past the end', async () => {
    const app = await renderApp();
    await app.send(pushPath(routes.about));
    await app.send(goForward());
    expect(app.commits()).toEqual(['/', '/about']);
    await app.send(pushPath(routes.login));
    expect(heading()).toBe('login');
  });

  test('replaces for replacePath, and for a push to the URL that is showing', async () => {
    const app = await renderApp();
    await app.send(pushPath(routes.about));
    await app.send(replacePath(routes.login));
    await app.send(pushPath(routes.login));
    expect(app.state().action).toBe('REPLACE');
    await app.go(-1);
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test.each([
    ['pushPath', (app) => app.send(pushPath(routes.about))],
    ['a Link', () => click('About')],
  ])('shows its loading state in pending after %s', async (_, navigate) => {
    const data = deferred();
    const app = await renderApp({
      chrome: <RR.Link to="/about">About</RR.Link>,
      config: { about: { loader: () => data.promise } },
    });
    await navigate(app);
    const settled = app.routing.settled();
    expect(app.state().pending).toEqual({ path: '/about', name: 'about', status: 'loading' });
    expect(app.where()).toEqual(['/', '/', 'home']);
    await run(() => data.resolve(null));
    expect(await settled).toMatchObject({ path: '/about', pending: null });
  });

  test("commits only the final page of a loader's redirects", async () => {
    const app = await renderApp({
      config: {
        about: { loader: () => RR.redirect('/users/new') },
        'users.new': { loader: () => RR.redirect('/login?next=1') },
      },
    });
    await app.send(pushPath(routes.about));
    expect(app.commits()).toEqual(['/', '/login?next=1']);
    expect(app.state()).toMatchObject({ state: null, action: 'PUSH', pending: null });
    await app.go(-1);
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test('commits its first location when the loaders are done', async () => {
    const data = deferred();
    const app = await renderApp({
      at: '/about',
      config: { about: { loader: () => data.promise } },
    });
    expect(app.state().pending).toEqual({ path: '/about', name: 'about', status: 'loading' });
    expect(app.commits()).toEqual([]);
    await run(() => data.resolve(null));
    expect(app.where()).toEqual(['/about', '/about', 'about']);
    expect(app.actions.at(-1).payload).toMatchObject({ isFirst: true, action: 'POP' });
  });

  test('commits only where the first loader redirects to', async () => {
    const data = deferred();
    const app = await renderApp({
      at: '/about',
      config: { about: { loader: () => data.promise } },
    });
    await run(() => data.resolve(RR.redirect('/login')));
    expect(app.commits()).toEqual(['/login']);
    expect(app.where()).toEqual(['/login', '/login', 'login']);
  });

  test('follows base and redirectTo, with the query and the hash', async () => {
    const app = await renderApp({
      at: '/settings',
      chrome: <RR.Link to="/member/3?a=1#b">Old</RR.Link>,
    });
    await click('Old');
    expect(app.commits()).toEqual(['/settings/profile', '/users/3?a=1#b']);
    expect(app.rendered).toEqual(['settings.profile', 'users.show']);
  });

  test('lets the newest navigation win, and aborts the older one', async () => {
    const [data, guard] = [deferred(), deferred()];
    const loader = jest.fn(() => data.promise);
    const app = await renderApp({ config: { about: { loader } } });
    app.routing.on(routes.login, { guard: () => guard.promise });
    await app.send(pushPath(routes.about));
    await app.send(pushPath(routes.login));
    expect(loader.mock.calls[0][0].request.signal.aborted).toBe(true);
    await run(() => data.resolve(null));
    await run(() => guard.resolve(true));
    expect(app.commits()).toEqual(['/', '/login']);
    await app.go(-1);
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test('stops loading for cancelNavigation', async () => {
    const data = deferred();
    const app = await renderApp({ config: { about: { loader: () => data.promise } } });
    await app.send(pushPath(routes.about));
    await app.send(cancelNavigation());
    expect(app.router.state.navigation.state).toBe('idle');
    await run(() => data.resolve(null));
    expect(app.where()).toEqual(['/', '/', 'home']);
    expect([app.commits(), app.state().pending]).toEqual([['/'], null]);
  });

  test('undoes a Back that is cancelled while it loads, and keeps both entries', async () => {
    const loader = jest.fn(() => null);
    const app = await renderApp({ config: { home: { loader } } });
    await app.send(pushPath(routes.about));
    loader.mockReturnValueOnce(deferred().promise);
    await app.go(-1);
    await app.send(cancelNavigation());
    expect(app.where()).toEqual(['/about', '/about', 'about']);
    await app.go(-1);
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test('takes a navigation that answers a commit', async () => {
    const forward =
      ({ dispatch }) =>
      (next) =>
      (action) => {
        const result = next(action);
        if (action.payload?.name === 'about') dispatch(pushPath(routes.users.show, 2));
        return result;
      };
    const app = await renderApp({ after: [forward], config: { about: { loader: () => null } } });
    await app.send(pushPath(routes.about));
    expect(app.where()).toEqual(['/users/2', '/users/2', 'users.show']);
    await app.go(-2);
    expect(app.commits()).toEqual(['/', '/about', '/users/2', '/']);
  });

  test('merges updateQuery calls that come while it loads', async () => {
    const app = await renderApp({
      at: '/users',
      config: { 'users.index': { loader: () => null } },
    });
    await run(() => {
      app.dispatch(updateQuery({ page: 2 }));
      app.dispatch(updateQuery({ tag: ['a'] }));
    });
    expect(app.commits()).toEqual(['/users', '/users?page=2&tag=a']);
    expect(app.router.state.preventScrollReset).toBe(true);
  });

  test('gives the store its basename', async () => {
    const app = await renderApp({
      at: '/app/about',
      routerOptions: { basename: '/app' },
      chrome: <RR.Link to="/">Home</RR.Link>,
    });
    await app.send(pushPath(routes.users.show, 1));
    expect(app.where()).toEqual(['/users/1', '/app/users/1', 'users.show']);
    expect(app.routing.createHref('/about')).toBe(`${kind === 'hash' ? '#' : ''}/app/about`);
    await click('Home');
    expect(app.commits()).toEqual(['/about', '/users/1', '/']);
  });

  test('carries params that need encoding', async () => {
    const app = await renderApp();
    await app.send(pushPath(routes.repo.issues, 'é 50%'));
    expect(app.commits()).toEqual(['/', '/repo/%C3%A9%2050%25/issues']);
    expect(app.router.state.matches.at(-1).params).toEqual(app.state().params);
    // It decodes the param a second time, and warns that it can't.
    if (IS_OLDEST_ROUTER) for (const text of takeLogged()) expect(text).toMatch('not be decoded');
  });

  test('commits a URL that nobody knows, with no name', async () => {
    const app = await renderApp();
    await app.send(pushPath('/nowhere'));
    expect([app.state().name, ...app.where()]).toEqual([null, '/nowhere', '/nowhere', 'error 404']);
    expect(takeLogged().filter((text) => !text.startsWith('No routes matched'))).toEqual([]);
  });

  test('works alone after stop, and is followed again after start', async () => {
    const app = await renderApp({ chrome: <RR.Link to="/about">About</RR.Link> });
    app.stop();
    await click('About');
    expect(app.where()).toEqual(['/', '/about', 'about']);
    await run(app.start);
    await app.send(pushPath(routes.login));
    expect(app.commits()).toEqual(['/', '/about', '/login']);
  });
});
