import fc from 'fast-check';
import { createPath } from 'history';
import {
  cancelNavigation,
  goBack,
  proceedNavigation,
  pushPath,
  replacePath,
} from 'redux-named-routes';
import { dataRouterHistory, toRouteObjects } from 'redux-named-routes/react-router';
import { createApp, routes, tick } from '../../support/app';
import { forbidConsole, RR } from '../support/reactRouter';

const takeLogged = forbidConsole();

const PATHS = [
  '/',
  '/about',
  '/login',
  '/users',
  '/users/new',
  '/users/1',
  '/settings',
  '/settings/billing',
  '/repo/x',
  '/repo/x/issues',
];
const path = fc.constantFrom(...PATHS);
const step = fc.oneof(
  fc.tuple(fc.constantFrom('push', 'replace', 'link', 'post'), path),
  fc.tuple(
    fc.constantFrom(
      'back',
      'forward',
      'goBack',
      'cancel',
      'proceed',
      'revalidate',
      'travel',
      'ourBlocker',
      'theirBlocker',
      'theirProceed',
    ),
  ),
  fc.tuple(fc.constantFrom('microtask', 'timer')),
);

function createWorld() {
  /** Loaders and guards that answer later wait here until a `timer` step. */
  const waiting = [];
  const later = (value) => () => new Promise((resolve) => waiting.push(() => resolve(value())));
  const objects = toRouteObjects(routes, {
    about: { loader: later(() => null), action: () => RR.redirect('/users') },
    'users.index': { loader: () => null, action: later(() => null) },
    'users.new': { loader: later(() => RR.redirect('/users/1')) },
    'repo.issues': { loader: () => RR.redirect('/settings/billing') },
  });
  const router = RR.createMemoryRouter(objects);
  const app = createApp({ history: dataRouterHistory(router), isChecked: false });
  app.routing.on(routes.users.show, { guard: later(() => false) });
  app.routing.on(routes.settings.billing, { guard: () => replacePath(routes.login) });
  app.routing.on(routes.repo.index, { guard: later(() => true) });

  const rendered = [];
  router.subscribe(({ location }) => rendered.push(location.pathname));
  const snapshots = [app.store.getState()];
  app.routing.history.listen(() => snapshots.push(app.store.getState()));
  let isBlocking = false;
  let hasPrompt = false;
  app.routing.block(() => isBlocking);

  const steps = {
    push: (to) => app.dispatch(pushPath(to)),
    replace: (to) => app.dispatch(replacePath(to)),
    link: (to) => void router.navigate(to),
    post: (to) => void router.navigate(to, { formMethod: 'post', body: {} }),
    back: () => void router.navigate(-1),
    forward: () => void router.navigate(1),
    goBack: () => app.dispatch(goBack()),
    cancel: () => app.dispatch(cancelNavigation()),
    proceed: () => app.dispatch(proceedNavigation()),
    revalidate: () => void router.revalidate(),
    travel() {
      const { key } = app.state().location;
      const payload = snapshots.findLast(({ routing }) => routing.location.key !== key);
      if (payload) app.dispatch({ type: 'load', payload });
    },
    ourBlocker: () => (isBlocking = !isBlocking),
    theirBlocker() {
      hasPrompt = !hasPrompt;
      if (hasPrompt) router.getBlocker('app', () => true);
      else router.deleteBlocker('app');
    },
    theirProceed: () => router.state.blockers.get('app')?.proceed?.(),
    microtask: () => Promise.resolve(),
    async timer() {
      for (const answer of waiting.splice(0)) answer();
      await tick();
    },
  };
  async function finish() {
    do await steps.timer();
    while (waiting.length);
  }
  return { app, router, rendered, steps, finish };
}

test('any mix of navigations leaves the store and the router on one page that was allowed', async () => {
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 14, size: 'max' }),
    async (script) => {
      const { app, router, rendered, steps, finish } = createWorld();
      for (const [name, to] of script) {
        const result = steps[name](to);
        if (name === 'microtask' || name === 'timer') await result;
      }
      await finish();
      if (app.state().pending?.status === 'blocked') steps.cancel();
      await finish();

      expect(app.state().pending).toBeNull();
      const { location, navigation, errors } = router.state;
      // A page that can't be returned to is taken away.
      if (app.state().name === null) expect(Object.values(errors)).toMatchObject([{ status: 404 }]);
      else expect(createPath(location)).toBe(app.state().path);
      expect(navigation.state).toBe('idle');
      const seen = [...app.commits(), ...rendered];
      // A post goes to the route that it names, even one with a `base`.
      const staysAtBase = script.some(([name, to]) => name === 'post' && to === '/settings');
      const forbidden = ['/users/1', '/settings/billing', ...(staysAtBase ? [] : ['/settings'])];
      expect(seen.filter((shown) => forbidden.includes(shown))).toEqual([]);
      expect(takeLogged().filter((text) => !text.startsWith('A post to'))).toEqual([]);
      app.stop();
      router.dispose();
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 200), seed: 1 });
}, 60_000);
