import { createAction } from '@reduxjs/toolkit';
import {
  cancelNavigation,
  defineLoader,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
} from 'redux-named-routes';
import { createApp, errorOf, routes, silence, tick } from '../../support/app';
import { createDataApp } from './support';

const saved = createAction('saved');

/** On an issue, under a repo. A user's page has been seen before. */
function createNested(hooks = {}) {
  const app = createApp({ at: '/users/1', cache: { staleTime: Infinity } });
  const runs = [];
  for (const node of [routes.users.show, routes.repo, routes.repo.issue]) {
    const name = node.routeName;
    app.routing.on(node, { load: () => runs.push(name), ...hooks[name] });
  }
  app.dispatch(pushPath('/repo/a/issues/1'));
  runs.length = 0;
  return { ...app, runs };
}

describe('reloadRouteData', () => {
  test.each([
    ['a route', routes.repo.issue, ['repo.issue'], []],
    ['a parent', routes.repo, ['repo', 'repo.issue'], []],
    ['a group that is not showing', routes.users, [], ['users.show']],
    ['the registry', routes, ['repo', 'repo.issue'], ['users.show']],
    ['a click event', { type: 'click', target: {} }, ['repo', 'repo.issue'], ['users.show']],
  ])('given %s reruns what shows of it, and drops the rest', (_, node, now, later) => {
    const app = createNested();
    const action = reloadRouteData(node);
    app.dispatch(JSON.parse(JSON.stringify(action)));
    expect([app.runs.splice(0), action.payload]).toEqual([now, undefined]);
    app.dispatch(pushPath('/users/1'));
    expect(app.runs).toEqual(later);
  });

  test('given a route that is loading reloads it once it shows', async () => {
    const app = createDataApp();
    app.push('/users/1');
    app.api.version = 2;
    app.dispatch(reloadRouteData(routes.users));
    await app.api.answer();
    await app.api.answer();
    expect([app.version(), app.api.count]).toEqual([2, 2]);
  });
});

describe('reloadOn', () => {
  test.each([
    ['a predicate', saved.match],
    ['an action creator given by mistake', saved],
  ])('with %s reruns that one loader, for that action alone', (_, reloadOn) => {
    const app = createNested({ repo: { reloadOn } });
    app.dispatch({ type: 'other' });
    expect(app.runs).toEqual([]);
    expect(app.dispatch(saved())).toEqual(saved());
    expect([app.runs, app.commits().length]).toEqual([['repo'], 2]);
  });

  test('drops what is kept of a page that is not showing', () => {
    const app = createNested({ 'users.show': { reloadOn: saved.match } });
    const before = app.state();
    app.dispatch(saved());
    expect([app.runs.length, app.state() === before]).toEqual([0, true]);
    app.dispatch(pushPath('/users/1'));
    expect(app.runs).toEqual(['users.show']);
  });

  test('acts after the reducers', () => {
    const app = createApp({ at: '/about' });
    const reloadOn = ({ type }) => type === 'login';
    app.routing.on(defineLoader(routes.about, ({ getState }) => getState().user, { reloadOn }));
    app.dispatch({ type: 'login' });
    expect(app.state().data).toEqual({ about: 'ada' });
  });

  test('that matches everything is not set off by its own reload', () => {
    const app = createNested({ repo: { reloadOn: () => true } });
    app.dispatch(saved());
    expect([app.runs, app.state().error]).toEqual([['repo'], null]);
  });

  test('that throws is logged, and keeps no other loader from hearing', () => {
    const log = silence('error');
    const app = createNested({
      repo: { reloadOn: (action) => saved.match(action) && JSON.parse('{') },
      'repo.issue': { reloadOn: saved.match },
    });
    app.dispatch(saved());
    expect([app.runs, log.mock.calls.length]).toEqual([['repo.issue'], 1]);
  });

  test('can come faster than the loader answers, for ever', async () => {
    const app = createApp({ at: '/about', isChecked: false });
    const answers = [];
    const load = () => new Promise((resolve) => answers.push(resolve));
    app.routing.on(routes.about, { load, reloadOn: saved.match });
    for (let round = 0; round < 1100; round++) {
      app.dispatch(saved());
      answers.pop()(round);
      await new Promise(setImmediate);
    }
    expect(app.state()).toMatchObject({ data: { about: 1099 }, error: null });
  });

  test('must be a function, beside a loader', () => {
    const [{ routing }, warn] = [createApp(), silence('warn')];
    const add = () => routing.on(routes.about, { load: () => 1, reloadOn: 'saved' });
    expect(errorOf(add).message).toContain('a function as reloadOn for route "about"');
    routing.on(routes.about, { reloadOn: saved.match, cache: true });
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringContaining('"cache" does nothing without "load"'),
      expect.stringContaining('"reloadOn" does nothing without "load"'),
    ]);
  });
});

describe('a reload that fails', () => {
  async function failReload(error) {
    const app = createDataApp({ cache: false, onError() {} });
    await app.visit('/users/1');
    app.dispatch(reloadRouteData());
    await app.api.fail(error);
    return app;
  }

  test.each([new TypeError('Failed to fetch'), { status: 503 }, { status: 429 }])(
    'with %p keeps the data, until one succeeds',
    async (error) => {
      const app = await failReload(error);
      expect([app.version(), app.state().error !== null]).toEqual([1, true]);
      app.api.version = 2;
      app.dispatch(reloadRouteData());
      await app.api.answer();
      expect([app.version(), app.state().error]).toEqual([2, null]);
    },
  );

  test.each([401, 403, 404, 410])('with %i loses it', async (status) => {
    const app = await failReload({ status });
    expect([app.state().data, app.state().error.status]).toEqual([{}, status]);
  });

  test('is tried again by the next navigation that needs the data', async () => {
    const app = await failReload({ status: 503 });
    app.api.version = 2;
    await app.visit('#top');
    expect([app.version(), app.state().error]).toEqual([2, null]);
  });

  test('in two loaders reports the error that cost the page its data', () => {
    const app = createApp({ at: '/repo/a/issues' });
    const failLater = (status) =>
      jest
        .fn(() => {
          throw { status };
        })
        .mockReturnValueOnce('data');
    app.routing.on(routes.repo, { load: failLater(503) });
    app.routing.on(routes.repo.issues, { load: failLater(404) });
    app.dispatch(reloadRouteData());
    expect([app.state().data, app.state().error.status]).toEqual([{ repo: 'data' }, 404]);
  });
});

describe('while a blocker’s dialog is open', () => {
  async function createBlocked(refusal) {
    const session = { isLoggedIn: true };
    const app = createDataApp({ cache: false }, { guard: () => session.isLoggedIn || refusal });
    await app.visit('/users/1');
    app.routing.block(() => true);
    app.push('/about');
    return Object.assign(app, { session });
  }

  test.each([
    [proceedNavigation, '/about'],
    [cancelNavigation, '/users/1'],
  ])('a reload shows new data, and leaves the dialog to be answered', async (answer, path) => {
    const app = await createBlocked();
    for (const version of [2, 3]) {
      app.api.version = version;
      app.dispatch(reloadRouteData());
    }
    await app.api.answer();
    await app.api.answer();
    expect([app.version(), app.state().pending.status]).toEqual([3, 'blocked']);
    app.dispatch(answer());
    expect([app.state().path, app.state().pending, app.api.count]).toEqual([path, null, 3]);
  });

  test.each([
    ['redirects', replacePath('/login'), { path: '/login', name: 'login' }],
    ['refuses', false, { path: '/users/1', name: null }],
  ])('a guard that now %s takes the page and the dialog away', async (_, refusal, expected) => {
    const app = await createBlocked(refusal);
    app.session.isLoggedIn = false;
    app.dispatch(reloadRouteData());
    expect(app.state()).toMatchObject({ ...expected, pending: null });
    expect([app.state().data, app.address()]).toEqual([{}, expected.path]);
  });

  test('so does a guard that is added', async () => {
    const app = await createBlocked();
    app.routing.on(routes.users, { guard: async () => replacePath('/login') });
    await tick();
    expect(app.state()).toMatchObject({ path: '/login', pending: null });
  });

  test('a reload that the dialog has interrupted goes on', async () => {
    const app = await createBlocked();
    app.dispatch(cancelNavigation());
    app.api.version = 2;
    app.dispatch(reloadRouteData());
    app.push('/about');
    await app.api.answer();
    expect([app.version(), app.state().pending.status]).toEqual([2, 'blocked']);
  });

  test('a subscriber that reloads at every change is stopped', async () => {
    const app = createApp({ at: '/about', isChecked: false });
    let count = 0;
    app.routing.on(routes.about, { load: () => ++count });
    app.routing.block(() => true);
    app.store.subscribe(() => app.dispatch(reloadRouteData()));
    expect(errorOf(() => app.dispatch(pushPath('/login'))).code).toBe('REDIRECT_LOOP');
  });
});
