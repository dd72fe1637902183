/** @jest-environment ./__tests__/react-router/support/environment.js */
import { cancelNavigation, proceedNavigation, pushPath, replacePath } from 'redux-named-routes';
import { deferred, routes, tick } from '../../support/app';
import { click, heading, KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

const takeLogged = forbidConsole();

const TIMINGS = [
  ['at once', (verdict) => () => verdict],
  ['later', (verdict) => () => tick().then(() => verdict)],
];

/** `app.posted` lists what the actions received. `app.hooks` has `useSubmit` and `useNavigate`. */
async function renderApp({ config, ...options } = {}) {
  const posted = [];
  const hooks = {};
  const action = async ({ request }) => posted.push((await request.formData()).get('title'));
  function Chrome() {
    Object.assign(hooks, { submit: RR.useSubmit(), navigate: RR.useNavigate() });
    return (
      <RR.Form method="post" action="/settings">
        <input type="hidden" name="title" value="draft" />
        <button>Save</button>
      </RR.Form>
    );
  }
  const app = await renderDataApp({
    chrome: <Chrome />,
    config: { about: { action }, settings: { action }, member: { action }, ...config },
    ...options,
  });
  const post = (to, title = 'draft') => hooks.submit({ title }, { method: 'post', action: to });
  return Object.assign(app, { posted, hooks, post });
}

describe.each(TIMINGS)('with guards that answer %s', (_, answer) => {
  test.each(KINDS)(
    'a post to a route with a base runs its action, in a %s router',
    async (kind) => {
      const app = await renderApp({ kind });
      app.routing.on(routes.settings, { guard: answer(true) });
      await click('Save');
      expect(app.posted).toEqual(['draft']);
      expect([app.commits(), app.rendered, app.url()]).toEqual([
        ['/', '/settings/profile'],
        ['home', 'settings.profile'],
        '/settings/profile',
      ]);
      await app.go(-1);
      expect(app.where()).toEqual(['/', '/', 'home']);
    },
  );

  test('a post to a route with a redirectTo passes the guards of both routes', async () => {
    const app = await renderApp();
    const off = app.routing.on(routes.member, { guard: answer(false) });
    await run(() => app.post('/member/7'));
    expect([app.posted, heading()]).toEqual([[], 'home']);
    off();
    app.routing.on(routes.users, { guard: answer(replacePath(routes.login)) });
    await run(() => app.post('/member/7'));
    expect([app.posted, app.rendered]).toEqual([['draft'], ['home', 'login']]);
  });

  test('a post that a guard redirects runs no action, not even that of the target', async () => {
    const app = await renderApp();
    app.routing.on(routes.settings, { guard: answer(replacePath(routes.about)) });
    await click('Save');
    expect([app.posted, ...app.where()]).toEqual([[], '/about', '/about', 'about']);
  });

  test('the error of an action on a route with a base shows', async () => {
    const settings = { action: () => Promise.reject(new Error('offline')) };
    const app = await renderApp({ config: { settings } });
    app.routing.on(routes.settings, { guard: answer(true) });
    await click('Save');
    expect(app.where()).toEqual(['/settings', '/settings', 'error offline']);
  });

  test.each([
    ['a base', '/settings'],
    ['a redirectTo', '/member/7'],
    ["a guard's redirect", '/about'],
    ["a loader's redirect and then a guard's", '/users/new'],
    ['no redirect', '/login'],
  ])("a link's options survive %s", async (_, to) => {
    const loader = () => RR.redirect('/about');
    const app = await renderApp({ config: { 'users.new': { loader } } });
    app.routing.on(routes, { guard: answer(true) });
    app.routing.on(routes.about, { guard: answer(replacePath(routes.login)) });
    await run();
    const startViewTransition = jest.fn((update) => {
      const done = Promise.resolve().then(update);
      return { finished: done, ready: done, updateCallbackDone: done, skipTransition() {} };
    });
    Object.assign(document, { startViewTransition });
    await run(() => app.hooks.navigate(to, { preventScrollReset: true, viewTransition: true }));
    delete document.startViewTransition;
    expect(app.router.state.preventScrollReset).toBe(true);
    // View transitions came with 6.17.
    expect(startViewTransition).toHaveBeenCalledTimes(RR.useViewTransitionState ? 1 : 0);
    await app.send(pushPath('/'));
    expect(app.router.state.preventScrollReset).toBe(false);
  });

  test.each([
    ['useNavigate', (app) => app.hooks.navigate('/login')],
    ['router.navigate', (app) => app.router.navigate('/login')],
    ['pushPath', (app) => app.dispatch(pushPath('/login'))],
  ])('a post runs its action although %s follows in the same tick', async (_, leave) => {
    const app = await renderApp();
    app.routing.on(routes.about, { guard: answer(true) });
    await run(() => {
      app.post('/about', 'first');
      app.post('/about', 'second');
      leave(app);
    });
    expect([app.posted, app.commits(), heading()]).toEqual([
      ['first', 'second'],
      ['/', '/login'],
      'login',
    ]);
  });

  test('what follows a post that is refused goes on', async () => {
    const app = await renderApp();
    app.routing.on(routes.about, { guard: answer(false) });
    await run(() => {
      app.post('/about');
      app.hooks.navigate('/login');
    });
    expect([app.posted, ...app.where()]).toEqual([[], '/login', '/login', 'login']);
  });

  test("a post to a route with a base survives our blocker's dialog", async () => {
    const app = await renderApp();
    app.routing.on(routes.settings, { guard: answer(true) });
    app.routing.block(() => true);
    await click('Save');
    expect(app.posted).toEqual([]);
    await app.send(proceedNavigation());
    expect([app.posted, heading()]).toEqual([['draft'], 'settings.profile']);
  });
});

describe('while a post waits for its guard', () => {
  async function renderWaiting(andThen = () => {}) {
    const verdict = deferred();
    const app = await renderApp();
    app.routing.on(routes.about, { guard: () => verdict.promise });
    await run(() => andThen(app, app.post('/about')));
    return Object.assign(app, { allow: () => run(() => verdict.resolve(true)) });
  }

  test('a link waits behind it', async () => {
    const app = await renderWaiting();
    await run(() => app.hooks.navigate('/login'));
    await app.allow();
    expect([app.posted, app.commits()]).toEqual([['draft'], ['/', '/login']]);
  });

  test.each([
    ['the router', (app) => [app.dispatch(pushPath('/users')), app.hooks.navigate('/login')]],
    ['the store', (app) => [app.hooks.navigate('/users'), app.dispatch(pushPath('/login'))]],
  ])('the last of what waits wins, if it was asked of %s', async (_, andThen) => {
    const app = await renderWaiting(andThen);
    await app.allow();
    expect([app.posted, heading()]).toEqual([['draft'], 'login']);
  });

  test.each([
    ['the store', (app) => app.dispatch(replacePath('/login'))],
    ['the router', (app) => app.router.navigate('/login')],
  ])('a later call to %s may be the guard’s redirect, so it drops the post', async (_, leave) => {
    const app = await renderWaiting();
    await run(() => leave(app));
    await app.allow();
    expect([app.posted, heading()]).toEqual([[], 'login']);
    expect(takeLogged()).toEqual([expect.stringMatching(/post to "\/about".*"\/login"/)]);
  });

  test('cancelNavigation drops it, and lets the link go on', async () => {
    const app = await renderWaiting((app) => app.hooks.navigate('/login'));
    await app.send(cancelNavigation());
    expect([app.posted, heading()]).toEqual([[], 'login']);
  });

  test('stopping the routing lets the link go on', async () => {
    const app = await renderWaiting((app) => app.hooks.navigate('/login'));
    await run(app.stop);
    expect([app.posted, heading()]).toEqual([[], 'login']);
  });
});

test("the router's promise waits for a guard and for the action", async () => {
  const [verdict, saved] = [deferred(), deferred()];
  const app = await renderApp({ config: { about: { action: () => saved.promise } } });
  app.routing.on(routes.about, { guard: () => verdict.promise });
  const onEnd = jest.fn(() => app.state().path);
  const options = { formMethod: 'post', formData: new URLSearchParams() };
  await run(() => app.router.navigate('/about', options).then(onEnd));
  await run(() => verdict.resolve(true));
  expect(onEnd).not.toHaveBeenCalled();
  await run(() => saved.resolve(null));
  expect(onEnd).toHaveReturnedWith('/about');
});

test('a held link keeps its target, and leaves no entry for the page that it overtook', async () => {
  const [verdict, data] = [deferred(), deferred()];
  const config = { 'users.new': { loader: () => data.promise } };
  const app = await renderApp({ at: '/repo/x/issues', config });
  app.routing.on(routes.repo.issue, { guard: () => verdict.promise });
  await run(() => app.router.navigate('/users/new'));
  await run(() => app.router.navigate('4'));
  await run(() => data.resolve(null));
  await run(() => verdict.resolve(true));
  expect(app.commits()).toEqual(['/repo/x/issues', '/repo/x/issues/4']);
  await app.go(-1);
  expect(heading()).toBe('repo.issues');
});
