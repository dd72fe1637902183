import { pushPath, reloadRouteData, updateQuery } from 'redux-named-routes';
import { createApp, routes } from '../../support/app';

describe.each([
  ['a loader', (load) => load],
  ['a slow loader', (load) => async (context) => load(context)],
])('%s with deps', (_, wrap) => {
  test.each([
    ['another key changes', updateQuery({ q: 'a' }), []],
    ['its key is spelt out at its default', pushPath('/users?page=1'), []],
    ['its key changes', updateQuery({ page: 2 }), ['page']],
    ['the data is reloaded', reloadRouteData(), ['none', 'page']],
  ])('when %s', async (_, action, expected) => {
    const app = createApp({ at: '/users', start: false });
    const runs = [];
    const loader = (name) => wrap(() => runs.push(name));
    app.routing.on(routes.users, { load: loader('none'), deps: () => [] });
    app.routing.on(routes.users.index, { load: loader('page'), deps: ({ query }) => [query.page] });
    app.start();
    await app.routing.settled();
    runs.length = 0;
    app.dispatch(action);
    expect(Object.keys((await app.routing.settled()).data)).toEqual(['users', 'users.index']);
    expect(runs).toEqual(expected);
  });
});

test('a node’s own params still count, and deps can add a child’s', () => {
  const app = createApp({ at: '/repo/a/issues/1', start: false });
  const load = jest.fn();
  app.routing.on(routes.repo, { load, deps: ({ params }) => params.number ?? null });
  app.start();
  const visit = (path) => (app.dispatch(pushPath(path)), load.mock.calls.length);
  expect(['?x=1', '/repo/b/issues/1', '/repo/b/issues/2'].map(visit)).toEqual([1, 2, 3]);
});
