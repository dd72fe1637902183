import { ActionCreators } from '@redux-devtools/instrument';
import {
  goBack,
  goBackTo,
  goForward,
  navigate,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { getView } from '../../../src/navigation/view';
import { getPageOptions } from '../../../src/navigation/viewQueries';
import { createApp, routes, tick } from '../../support/app';

const OPTIONS = { scroll: false, focus: true };
const push = (path, options = OPTIONS) => pushPath(path, undefined, options);
/** What the React entry point reads. */
const read = (app) => getPageOptions(getView(app.routing));

test.each([
  ['pushPath', push('/about')],
  ['a name', pushPath({ name: 'about', ...OPTIONS })],
  ['replacePath', replacePath(routes.about, undefined, OPTIONS)],
  ['navigate', navigate(routes.about, undefined, OPTIONS)],
  ['updateQuery', updateQuery({ a: 1 }, OPTIONS)],
  ['goBackTo an entry', goBackTo(routes.home, undefined, OPTIONS)],
  ['goBackTo another page', goBackTo(routes.about, undefined, OPTIONS)],
  ["a route's redirect", push('/member/7')],
])('%s hands scroll and focus to its page, before subscribers hear of it', (_, action) => {
  const app = createApp();
  app.dispatch(pushPath('/login'));
  const seen = [];
  app.store.subscribe(() => seen.push(read(app)));
  app.dispatch(action);
  expect(seen).toEqual([OPTIONS]);
});

test.each([
  ['a guard', { guard: async () => replacePath('/about') }, OPTIONS],
  ['a loader', { load: async ({ dispatch }) => void dispatch(pushPath('/about')) }, OPTIONS],
  [
    "a guard's thunk, after a wait",
    {
      guard: ({ dispatch }) =>
        dispatch(async (later) => {
          await tick();
          later(replacePath('/about'));
        }),
    },
    OPTIONS,
  ],
  [
    'a guard that has its own',
    { guard: () => push('/about', { scroll: true }) },
    { scroll: true, focus: true },
  ],
])('they follow the redirect of %s', async (_, hooks, expected) => {
  const app = createApp();
  app.routing.on(routes.login, hooks);
  app.dispatch(push('/login'));
  await app.routing.settled();
  expect([app.state().path, read(app)]).toEqual(['/about', expected]);
});

test('they wait for a blocker and a loader, and for an update of the coming query', async () => {
  const app = createApp();
  const unblock = app.routing.block(() => true);
  app.routing.on(routes.about, { load: async () => 1 });
  app.dispatch(push('/about'));
  unblock();
  app.dispatch(proceedNavigation());
  app.dispatch(updateQuery({ a: 1 }));
  expect(read(app)).toEqual({});
  await app.routing.settled();
  expect([app.state().path, read(app)]).toEqual(['/about?a=1', OPTIONS]);
});

test.each(['/about', '/login'])('a newer request for %s has only its own', async (path) => {
  const app = createApp();
  app.routing.on(routes.about, { load: async () => 1 });
  app.dispatch(push('/about'));
  app.dispatch(push(path, { focus: false }));
  await app.routing.settled();
  expect(read(app)).toEqual({ focus: false });
});

test('a refusal or a reload leaves those of the page that stays', () => {
  const app = createApp();
  app.routing.on(routes.login, { guard: () => false });
  app.dispatch(push('/about'));
  app.dispatch(push('/login', { scroll: true }));
  app.dispatch(reloadRouteData());
  expect(read(app)).toEqual(OPTIONS);
});

test('they are in no entry and no slice, so Forward and time travel have none', () => {
  const app = createApp({ devTools: true });
  app.dispatch(push('/about'));
  expect(JSON.stringify([app.history.location, app.state()])).not.toMatch(/scroll|focus/);
  app.dispatch(goBack());
  app.dispatch(goForward());
  expect(read(app)).toEqual({});
  app.dispatch(push('/login'));
  app.store.liftedStore.dispatch(ActionCreators.jumpToState(2));
  expect([app.state().path, read(app)]).toEqual(['/about', {}]);
});
