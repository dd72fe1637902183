import {
  cancelNavigation,
  navigate,
  notFound,
  proceedNavigation,
  pushPath,
  replacePath,
} from 'redux-named-routes';
import { createApp, deferred, routes, tick } from '../../support/app';

describe.each([
  ['synchronous', (hook) => hook],
  ['async', (hook) => (context) => tick().then(() => hook(context))],
])('with %s hooks, the outcome is', (_, wrap) => {
  test.each([
    ['committed', { load: () => 1 }, '/about'],
    ['committed', { load: () => Promise.reject(notFound()) }, '/about'],
    ['redirected', { guard: () => replacePath('/login') }, '/login'],
    ['redirected', { load: () => replacePath('/login') }, '/login'],
    ['redirected', { load: ({ dispatch }) => void dispatch(pushPath('/login')) }, '/login'],
    ['refused', { guard: () => false }, '/'],
  ])('%s (%#)', async (outcome, hooks, path) => {
    const app = createApp();
    const [[name, hook]] = Object.entries(hooks);
    app.routing.on(routes.about, { [name]: wrap(hook) });
    expect(await app.dispatch(navigate(routes.about))).toEqual({ outcome, path });
    expect(app.address()).toBe(path);
  });
});

test.each([
  ['superseded', (app) => app.dispatch(pushPath('/login')), '/login'],
  ['superseded', (app) => app.history.back(), '/users'],
  ['cancelled', (app) => app.dispatch(cancelNavigation()), '/'],
  ['cancelled', (app) => app.stop(), '/'],
])('a slow navigation is %s (%#)', async (outcome, act, path) => {
  const app = createApp({ at: ['/users', '/'] });
  app.routing.on(routes.about, { load: () => deferred().promise });
  const result = app.dispatch(navigate(routes.about));
  act(app);
  expect(await result).toEqual({ outcome, path });
});

test('it commits synchronously, and takes params, options and a name', async () => {
  const app = createApp();
  app.dispatch(navigate(routes.users.show, 7, { replace: true, hash: 'top', state: 1 }));
  expect([app.address(), app.history.index, app.state().state]).toEqual(['/users/7#top', 0, 1]);
  app.dispatch(navigate({ name: 'about' }, { replace: true }));
  expect([app.address(), app.history.index]).toEqual(['/about', 0]);
  expect(await app.dispatch(navigate(routes.member, 3))).toEqual({
    outcome: 'redirected',
    path: '/users/3',
  });
});

test.each([
  [undefined, '/repo/a'],
  ['path', '/repo/a/issues'],
])('`..` climbs as it does for a link, with relative: %s', async (relative, path) => {
  const app = createApp({ at: '/repo/a/issues/1' });
  expect((await app.dispatch(navigate('..', undefined, { relative }))).path).toBe(path);
});

test.each([
  [proceedNavigation(), { outcome: 'committed', path: '/about' }],
  [cancelNavigation(), { outcome: 'cancelled', path: '/' }],
])('it waits while a blocker holds (%#)', async (answer, result) => {
  const app = createApp();
  app.routing.block(() => true);
  const onEnd = jest.fn();
  app.dispatch(navigate(routes.about)).then(onEnd);
  await tick();
  expect(onEnd).not.toHaveBeenCalled();
  app.dispatch(answer);
  await tick();
  expect(onEnd.mock.calls).toEqual([[result]]);
});

test('from onEnter it reports its own navigation', async () => {
  const app = createApp();
  let result;
  app.routing.on(routes.login, { guard: () => false });
  app.routing.on(routes.about, { onEnter: (it) => (result = it.dispatch(navigate('/login'))) });
  app.dispatch(pushPath('/about'));
  expect(await result).toEqual({ outcome: 'refused', path: '/about' });
});

test('a mistake rejects, and pushPath still returns its action', async () => {
  const app = createApp();
  await expect(app.dispatch(navigate('//other.example'))).rejects.toMatchObject({
    code: 'EXTERNAL_URL',
  });
  const action = pushPath('/about');
  expect(app.dispatch(action)).toBe(action);
});

test('a middleware that drops the result is reported', async () => {
  const app = createApp({ before: [() => (next) => (action) => void next(action)] });
  await expect(app.dispatch(navigate('/about'))).rejects.toThrow('return next(action)');
});

describe('a link that is clicked while it is loading', () => {
  test('runs its loader once, and every click hears of the end', async () => {
    const app = createApp();
    const load = jest.fn(() => tick());
    app.routing.on(routes.users.show, { load });
    // The route redirects, so the page that loads isn't the one that was asked for.
    const results = [1, 2, 3].map(() => app.dispatch(navigate('/member/7')));
    expect(new Set((await Promise.all(results)).map((it) => it.outcome))).toEqual(
      new Set(['redirected']),
    );
    expect([load.mock.calls.length, app.history.index]).toEqual([1, 1]);
  });

  test.each([
    ['another state', pushPath('/about', { step: 2 }), 1],
    ['a replace', replacePath('/about'), 0],
  ])('starts afresh for %s', async (_, second, index) => {
    const app = createApp();
    const load = jest.fn(() => tick());
    app.routing.on(routes.about, { load });
    app.dispatch(pushPath('/about'));
    app.dispatch(second);
    await app.routing.settled();
    expect([load.mock.calls.length, app.history.index]).toEqual([2, index]);
  });
});
