import * as connectedReactRouter from 'connected-react-router';
import * as reactRouterRedux from 'react-router-redux';
import * as reduxFirstHistory from 'redux-first-history';
import { LOCATION_CHANGE, proceedNavigation, pushPath } from 'redux-named-routes';
import { createApp, errorOf, routes } from '../support/app';

describe.each([
  ['redux-first-history', reduxFirstHistory],
  ['connected-react-router', connectedReactRouter],
  ['react-router-redux', reactRouterRedux],
])("%s's actions", (_, library) => {
  const { push, replace, go, goBack, goForward } = library;

  test('move the store and the history, with one commit each', () => {
    const app = createApp();
    for (const action of [
      push('/about'),
      push('/users/1'),
      replace('/users/2'),
      goBack(),
      goForward(),
      go(-2),
    ]) {
      app.dispatch(action);
      expect(app.address()).toBe(app.state().path);
    }
    expect(app.actions.map(({ payload }) => `${payload.action} ${payload.path}`)).toEqual([
      'POP /',
      'PUSH /about',
      'PUSH /users/1',
      'REPLACE /users/2',
      'POP /about',
      'POP /users/2',
      'POP /',
    ]);
  });

  test('give a named, typed match', () => {
    const app = createApp();
    app.dispatch(push('/users/7?tab=bio', { from: 'list' }));
    expect(app.state()).toMatchObject({
      name: 'users.show',
      params: { id: 7 },
      query: { tab: 'bio' },
      location: { state: { from: 'list' } },
    });
  });

  test('take a location, with its state inside', () => {
    const app = createApp();
    app.dispatch(push({ pathname: '/about', search: '?a=1', hash: '#b', state: { n: 1 } }));
    expect(app.state()).toMatchObject({ path: '/about?a=1#b', state: { n: 1 } });
    app.dispatch(replace({ search: 'a=2' }));
    expect(app.state().path).toBe('/about?a=2');
  });

  test('pass our guards', () => {
    const app = createApp({ at: ['/users/1', '/about'] });
    app.routing.on(routes.users, { guard: () => false });
    for (const action of [push('/users/2'), replace('/users/2'), goBack(), go(-1)])
      app.dispatch(action);
    expect([app.commits(), app.address()]).toEqual([['/about'], '/about']);
  });

  test('pass our guards going forward', () => {
    const app = createApp({ at: ['/about', '/users/1'] });
    app.dispatch(goBack());
    app.routing.on(routes.users, { guard: () => false });
    app.dispatch(goForward());
    expect([app.state().path, app.address()]).toEqual(['/about', '/about']);
  });

  test('pass our blockers', () => {
    const app = createApp();
    app.routing.block(() => true);
    app.dispatch(push('/about'));
    expect(app.state()).toMatchObject({ path: '/', pending: { status: 'blocked' } });
    app.dispatch(proceedNavigation());
    expect(app.state().path).toBe('/about');
  });

  test("serve as a guard's redirect", () => {
    const app = createApp();
    app.routing.on(routes.users, { guard: () => replace('/login') });
    app.dispatch(pushPath(routes.users.new));
    expect(app.commits()).toEqual(['/', '/login']);
  });

  test('share our LOCATION_CHANGE', () => {
    expect(library.LOCATION_CHANGE).toBe(LOCATION_CHANGE);
  });

  describe('differ in that', () => {
    test('the basename is always added, and never stored', () => {
      const app = createApp({ at: '/app', basename: '/app' });
      app.dispatch(push('/apply'));
      expect([app.state().location.pathname, app.address()]).toEqual(['/apply', '/app/apply']);
      app.dispatch(push('/app/about'));
      expect(app.address()).toBe('/app/app/about');
    });

    test('a relative path starts below the page', () => {
      const app = createApp({ at: '/repo/x' });
      app.dispatch(push('issues'));
      expect(app.state().path).toBe('/repo/x/issues');
    });

    test('a push to the URL that is showing replaces', () => {
      const app = createApp({ at: '/about' });
      app.dispatch(push('/about'));
      expect([app.state().action, app.history.index]).toEqual(['REPLACE', 0]);
    });

    test("a location's query object is ignored", () => {
      const app = createApp();
      app.dispatch(push({ pathname: '/users', query: { page: 2 } }));
      expect(app.state().path).toBe('/users');
    });

    test.each([
      ['EXTERNAL_URL', push('//other.example/')],
      ['INVALID_STATE', push('/about', { at: new Date(0) })],
    ])('bad input throws %s', (code, action) => {
      const app = createApp({ isChecked: false });
      expect([errorOf(() => app.dispatch(action)).code, app.address()]).toEqual([code, '/']);
    });

    test('they throw before start', () => {
      expect(errorOf(() => createApp({ start: false }).dispatch(push('/about'))).code).toBe(
        'NOT_STARTED',
      );
    });
  });
});
