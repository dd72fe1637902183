import { createMemoryHistory } from 'history';
import { combineReducers, createStore } from 'redux';
import {
  createRouting,
  go,
  pushPath,
  replacePath,
  routeReducer,
  syncReduxAndRouter,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, routes, silence } from '../support/app';

describe('a warning in development', () => {
  const on = (app, hooks) => app.routing.on(routes.about, hooks);
  const visit = (guard) => (app) => (on(app, { guard }), app.dispatch(pushPath('/about')));
  const openAt = (url) => () => createRouting({ routes, url, history: createMemoryHistory() });
  const mistakes = [
    ['a guard that returns nothing', visit(() => {}), /"about" returned undefined/],
    ['a guard that returns a user', visit(async () => ({ id: 1 })), /of type object/],
    ['an unknown hook', (app) => on(app, { loader() {} }), /"loader" is not a hook.*load/],
    ['deps alone', (app) => on(app, { deps() {} }), /"deps" does nothing/],
    [
      'two loaders',
      (app) => [1, 2].map(() => on(app, { load() {} })),
      /two loaders on route "about"/,
    ],
    ['an ignored url', openAt('/about'), /ignores the url "\/about" and starts at "\/"/],
  ];

  async function listWarnings(act) {
    const [app, warn] = [createApp(), silence('warn')];
    act(app);
    await app.routing.settled();
    return warn.mock.calls.flat();
  }

  test.each(mistakes)('names %s', async (_, act, message) => {
    expect(await listWarnings(act)).toEqual([expect.stringMatching(message)]);
  });

  test.each(mistakes)('is left out of production: %s', async (_, act) => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
    expect(await listWarnings(act)).toEqual([]);
  });

  test.each([
    ['false', visit(() => false)],
    ['a dispatched redirect', visit(({ dispatch }) => void dispatch(replacePath('/login')))],
    ['a loader that was removed', (app) => [1, 2].map(() => on(app, { load() {} })())],
    ['the same url', openAt('https://app.example/')],
  ])('isn’t given for %s', async (_, act) => {
    expect(await listWarnings(act)).toEqual([]);
  });
});

const malformed = [
  ...[undefined, null, '/about', 7, [], {}, { path: 7 }, { name: null }].map((payload) => ({
    type: pushPath.type,
    payload,
  })),
  { type: replacePath.type, payload: { name: 'about', query: 'a=1' } },
  ...[undefined, {}, { query: null }].map((payload) => ({ type: updateQuery.type, payload })),
  { type: pushPath.type, payload: { path: '/', omitted: 1 } },
  { type: go.type, payload: '1' },
];

describe.each([
  ['createRouting', () => createApp().store],
  [
    'syncReduxAndRouter',
    () => {
      const store = createStore(combineReducers({ routing: routeReducer }));
      syncReduxAndRouter(createMemoryHistory(), store, undefined, { routes });
      return store;
    },
  ],
])('under %s', (_, create) => {
  test.each(malformed)('a malformed request is refused: %j', (action) => {
    const store = create();
    const before = store.getState();
    expect(errorOf(() => store.dispatch(action)).code).toBe('INVALID_PARAM');
    expect(store.getState()).toBe(before);
  });
});

test('entry state may be nested 1,000 levels deep, and no deeper', () => {
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 1);
  const app = createApp({ isChecked: false });
  app.dispatch(pushPath('/about', nest(1000)));
  for (const levels of [1001, 100_000]) {
    expect(errorOf(() => app.dispatch(pushPath('/login', nest(levels))))).toMatchObject({
      code: 'INVALID_STATE',
      message: expect.stringContaining('1000 levels'),
    });
  }
  expect(app.address()).toBe('/about');
});

test.each([undefined, { method: 'jump', args: [] }, { method: 'push', args: [] }])(
  'an older library’s action with the payload %j is refused',
  (payload) => {
    const action = { type: '@@router/CALL_HISTORY_METHOD', payload };
    expect(errorOf(() => createApp().dispatch(action)).code).toBe('INVALID_PARAM');
  },
);

test('hooks that are no object are refused', () => {
  const { routing } = createApp();
  expect(errorOf(() => routing.on(routes.about, () => true)).message).toContain('{ guard, load }');
});
