import { ActionCreators } from '@redux-devtools/instrument';
import {
  cancelNavigation,
  go,
  goBack,
  goBackTo,
  goForward,
  proceedNavigation,
  pushPath,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { createApp, deferred, errorOf, readEntries, routes } from '../../support/app';

function visit(paths, options) {
  const app = createApp(options);
  for (const path of paths) app.dispatch(pushPath(path));
  return app;
}

/** Checks the entries, the place among them, and that the store is there too. */
function expectStack(app, entries, index) {
  expect(app.state()).toMatchObject({ path: entries[index], pending: null });
  app.stop();
  expect([readEntries(app.history), app.history.index]).toEqual([entries, index]);
}

test('goes back to the nearest entry with that pathname, as that entry was left', () => {
  const app = visit(['/users?page=2', '/about']);
  app.dispatch(pushPath('/users?page=3#top', { step: 1 }));
  const { location } = app.state();
  app.dispatch(pushPath('/users/7'));
  app.dispatch(pushPath('/users/8'));
  app.actions.length = 0;

  app.dispatch(goBackTo(routes.users.index, undefined, { query: { page: 9 } }));
  expect(app.state()).toMatchObject({ action: 'POP', location, state: { step: 1 } });
  expect(app.actions).toHaveLength(1);
  const entries = ['/', '/users?page=2', '/about', '/users?page=3#top', '/users/7', '/users/8'];
  expectStack(app, entries, 3);
});

test('opening and closing ten times leaves one Back to the page before', () => {
  const app = visit(['/users']);
  for (let id = 0; id < 10; id++) {
    app.dispatch(pushPath(routes.users.show, id, { mask: '/about' }));
    app.dispatch(goBackTo(routes.users.index));
  }
  app.dispatch(goBack());
  expectStack(app, ['/', '/users', '/about'], 0);
});

describe('replaces the current entry, with its own query and state,', () => {
  function close(app) {
    app.dispatch(goBackTo(routes.users.index, undefined, { query: { page: 9 }, state: 1 }));
    expect(app.state()).toMatchObject({ path: '/users?page=9', action: 'REPLACE', state: 1 });
  }

  test('on a deep link, as on a server', () => {
    const app = createApp({ at: '/users/7' });
    close(app);
    expectStack(app, ['/users?page=9'], 0);
  });

  test('if only another document has shown the page', () => {
    const app = createApp({ at: ['/users', '/users/7'] });
    close(app);
    expectStack(app, ['/users', '/users?page=9'], 1);
  });

  test('if the page lies ahead', () => {
    const app = visit(['/about', '/users']);
    app.dispatch(goBack());
    close(app);
    expectStack(app, ['/', '/users?page=9', '/users'], 1);
  });

  test('if its entry was replaced', () => {
    const app = visit(['/users']);
    app.dispatch(replacePath('/about'));
    app.dispatch(pushPath('/login'));
    close(app);
    expectStack(app, ['/', '/about', '/users?page=9'], 2);
  });

  test('if a push that was never shown has dropped its entry', () => {
    const app = visit(['/users', '/about']);
    app.routing.on(routes.login, { load: () => deferred().promise });
    app.dispatch(go(-2));
    app.history.push('/login');
    app.history.push('/about');
    close(app);
    expectStack(app, ['/', '/login', '/users?page=9'], 2);
  });

  test.each([
    ['an earlier page', ['/users', '/about']],
    ['the page that was showing', ['/users']],
  ])('if a push during a slow Back has dropped the entry of %s', (_, paths) => {
    const app = visit(paths);
    for (const route of [routes.home, routes.login]) {
      app.routing.on(route, { load: () => deferred().promise });
    }
    app.dispatch(go(-paths.length));
    app.history.push('/login');
    app.dispatch(pushPath('/about'));
    close(app);
    expectStack(app, ['/', '/login', '/users?page=9'], 2);
  });

  test('if only a mask has that pathname', () => {
    const app = createApp();
    app.dispatch(pushPath('/login', undefined, { mask: '/users' }));
    app.dispatch(pushPath('/about'));
    close(app);
  });

  test('if that pathname lay outside the basename', () => {
    close(visit(['/about'], { at: '/users', basename: '/app' }));
  });
});

test.each([
  [49, 'POP'],
  [50, 'REPLACE'],
])('%i entries on, where a browser keeps 50, it is a %s', (count, action) => {
  const app = visit(Array.from({ length: count }, (_, id) => `/users/${id}`));
  app.dispatch(goBackTo('/'));
  expect(app.state()).toMatchObject({ path: '/', action });
});

test('finds an entry that was jumped over', () => {
  const app = visit(['/users', '/about']);
  app.dispatch(go(-2));
  app.dispatch(go(2));
  app.dispatch(goBackTo('/users'));
  expectStack(app, ['/', '/users', '/about'], 1);
});

test('finds an entry that a slow Forward jumped over, before a push took its place', () => {
  const app = visit(['/users', '/login']);
  app.dispatch(go(-2));
  app.routing.on(routes.login, { load: () => deferred().promise });
  app.dispatch(go(2));
  app.dispatch(pushPath('/about'));
  app.dispatch(goBackTo('/users'));
  expectStack(app, ['/', '/users', '/login', '/about'], 1);
});

test.each([
  ['a name', [{ name: 'settings.profile' }]],
  ['a relative path', ['../profile']],
  ['a path that redirects there', ['/settings']],
])('takes %s', (_, args) => {
  const app = visit(['/settings/profile', '/settings/billing']);
  app.dispatch(goBackTo(...args));
  expectStack(app, ['/', '/settings/profile', '/settings/billing'], 1);
});

test('refuses what pushPath refuses', () => {
  const app = visit(['/about']);
  expect(errorOf(() => app.dispatch(goBackTo('//other.example'))).code).toBe('EXTERNAL_URL');
  expectStack(app, ['/', '/about'], 1);
});

test('brings back a masked entry, under a basename and a rewrite', () => {
  const rewrite = {
    toAddress: (path) => path.replace('/about', '/info'),
    fromAddress: (path) => path.replace('/info', '/about'),
  };
  const app = createApp({ at: '/app', basename: '/app', rewrite });
  app.dispatch(pushPath('/users', undefined, { mask: '/about' }));
  app.dispatch(pushPath('/login'));
  app.dispatch(goBackTo('/users'));
  expect(app.state()).toMatchObject({ path: '/users', mask: '/about' });
  expect([app.address(), app.history.index]).toEqual(['/app/info', 1]);
});

describe('is a Back to the hooks', () => {
  const entries = ['/', '/users', '/about'];

  test.each([
    [cancelNavigation, 2],
    [proceedNavigation, 1],
  ])('a blocker holds it (%#)', (answer, index) => {
    const app = visit(['/users', '/about']);
    const blocker = jest.fn(() => true);
    app.routing.block(blocker);
    app.dispatch(goBackTo('/users'));
    expect([app.address(), app.state().pending.status]).toEqual(['/about', 'blocked']);
    expect(blocker.mock.calls).toEqual([[expect.objectContaining({ action: 'POP' })]]);
    app.dispatch(answer());
    expectStack(app, entries, index);
  });

  test.each([
    ['allows it', true, entries, 1],
    ['refuses it', false, entries, 2],
    ['redirects it', replacePath('/login'), ['/', '/login', '/about'], 1],
  ])('an async guard %s', async (_, answer, expected, index) => {
    const app = visit(['/users', '/about']);
    app.routing.on(routes.users, { guard: async () => answer });
    app.dispatch(goBackTo('/users'));
    await app.routing.settled();
    expectStack(app, expected, index);
  });

  test('a second click while the page loads goes no further', async () => {
    const app = visit(['/users', '/users?page=2', '/about']);
    app.routing.on(routes.users, { load: () => Promise.reject({ status: 503, message: 'down' }) });
    app.dispatch(goBackTo('/users'));
    app.dispatch(goBackTo('/users'));
    await app.routing.settled();
    expect(app.state().error.message).toBe('down');
    expectStack(app, ['/', '/users', '/users?page=2', '/about'], 2);
  });

  test('an update of the query follows it, however slow the loader', async () => {
    const app = visit(['/users', '/about']);
    app.routing.on(routes.users, { load: async () => 1 });
    app.dispatch(goBackTo('/users'));
    app.dispatch(updateQuery({ page: 2 }));
    await app.routing.settled();
    expectStack(app, ['/', '/users', '/users?page=2'], 2);
  });
});

test('from a guard it is a redirect like any other', () => {
  const app = visit(['/users', '/about']);
  app.routing.on(routes.login, { guard: () => goBackTo('/users') });
  app.dispatch(pushPath('/login'));
  expectStack(app, ['/', '/users', '/about', '/users'], 3);
});

test('outlives a logout', () => {
  const app = visit(['/users', '/about']);
  app.dispatch({ type: 'logout' });
  app.dispatch(goBackTo('/users'));
  expectStack(app, ['/', '/users', '/about'], 1);
});

test('commits a page that time travel is showing already', () => {
  const app = visit(['/users', '/about'], { devTools: true });
  app.store.liftedStore.dispatch(ActionCreators.jumpToState(2));
  app.dispatch(goBackTo('/users'));
  expect(app.state().action).toBe('POP');
  expectStack(app, ['/', '/users', '/users'], 1);
});

test('goes by what time travel has put in an entry', () => {
  const app = visit(['/users', '/about'], { devTools: true });
  app.store.liftedStore.dispatch(ActionCreators.jumpToState(2));
  app.dispatch(pushPath('/login'));
  app.dispatch(goBackTo('/users'));
  expect(app.history.index).toBe(2);
  app.dispatch(goForward());
  expectStack(app, ['/', '/users', '/users', '/login'], 3);
});
