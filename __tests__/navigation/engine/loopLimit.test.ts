import { pushPath, reloadRouteData, replacePath, updateQuery } from 'redux-named-routes';
import { createApp, routes, silence } from '../../support/app';

const pushBoth = ({ dispatch }) => {
  dispatch(pushPath('/about'));
  dispatch(pushPath('/login'));
};
let count = 0;

const loops = {
  'a subscriber that pushes two pages': (app) => app.store.subscribe(() => pushBoth(app)),
  'a subscriber that pushes ten': (app) =>
    app.store.subscribe(() => {
      for (let id = 0; id < 10; id++) app.dispatch(replacePath(routes.users.show, id));
    }),
  'a subscriber that changes the query and reloads': (app) =>
    app.store.subscribe(() => {
      app.dispatch(updateQuery({ n: count++ }));
      app.dispatch(reloadRouteData());
      app.dispatch(updateQuery({ m: count++ }));
    }),
  'a subscriber that calls the history': (app) =>
    app.store.subscribe(() => ['/about', '/login'].forEach((path) => app.history.push(path))),
  'a listener of routing.history': (app) => app.routing.history.listen(() => pushBoth(app)),
  'an onEnter': (app) => {
    const pushNext = () => app.dispatch(pushPath(routes.users.show, count++));
    for (const node of [routes.users.index, routes.users.show]) {
      app.routing.on(node, { onEnter: () => [pushNext(), pushNext()] });
    }
  },
};

describe.each([
  ['no guard', undefined],
  ['an async guard', async () => true],
])('with %s', (_, guard) => {
  test.each(Object.keys(loops))('%s ends in REDIRECT_LOOP', async (name) => {
    const log = silence('error');
    const app = createApp({ isChecked: false });
    if (guard) app.routing.on(routes, { guard });
    await app.routing.settled();
    loops[name](app);

    const errors = [];
    try {
      app.dispatch(pushPath('/users'));
    } catch (error) {
      errors.push(error);
    }
    const state = await app.routing.settled();
    const recorded = app.actions.map(({ payload }) => payload?.error);
    const codes = [...errors, ...recorded, ...log.mock.calls.flat()].map((error) => error?.code);
    expect(codes).toContain('REDIRECT_LOOP');
    expect([state.path, state.pending]).toEqual([app.address(), null]);
    expect(app.commits().length).toBeLessThanOrEqual(1001);
  });
});

test('the limit is stated, is thrown once, and leaves the routing working', () => {
  const [app, log] = [createApp({ isChecked: false }), silence('error')];
  const unsubscribe = app.store.subscribe(() => pushBoth(app));
  expect(() => app.dispatch(pushPath('/users'))).toThrow('more than 1000 navigations');
  expect(log).not.toHaveBeenCalled();
  unsubscribe();
  app.dispatch(pushPath('/users/1'));
  expect([app.state().path, app.address()]).toEqual(['/users/1', '/users/1']);
});

test('a hook may make hundreds of requests, and an app any number one after another', () => {
  const app = createApp({ isChecked: false });
  app.routing.on(routes.about, {
    onEnter({ dispatch }) {
      for (let n = 1; n < 1000; n++) dispatch(updateQuery({ n }, { replace: true }));
    },
  });
  app.dispatch(pushPath('/about'));
  expect(app.address()).toBe('/about?n=999');
  for (let n = 1; n <= 1500; n++) app.dispatch(updateQuery({ n }, { replace: true }));
  expect(app.address()).toBe('/about?n=1500');
});
