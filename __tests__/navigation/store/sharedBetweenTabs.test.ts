import { createMemoryHistory, createPath } from 'history';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import { push } from 'redux-first-history';
import { createRouting, pushPath, replacePath } from 'redux-named-routes';
import { createApp, routes, tick } from '../../support/app';

let channel = 0;
afterEach(() => channel++);

/** Each tab has its own copy of redux-state-sync, which keeps its id in the module. */
function openTab(at, { isSyncFirst, load }) {
  let sync;
  jest.isolateModules(() => (sync = jest.requireActual('redux-state-sync')));
  const history = createMemoryHistory({ initialEntries: [at] });
  const routing = createRouting({ routes, history, timeTravel: false });
  const middleware = [
    routing.middleware,
    sync.createStateSyncMiddleware({ channel: `tabs${channel}` }),
  ];
  const count = (total = 0, { type }) => total + (type === 'add');
  const store = createStore(
    sync.withReduxStateSync(combineReducers({ routing: routing.reducer, count })),
    applyMiddleware(...(isSyncFirst ? middleware.reverse() : middleware)),
  );
  routing.on(routes.users, { load });
  routing.start(store);
  sync.initStateWithPrevTab(store);
  const where = () => [store.getState().routing.path, createPath(history.location)];
  return { store, routing, where };
}

// Tabs in one process: a message reaches the other channels of the same name a moment later.
const mockChannels = [];
jest.mock('broadcast-channel', () => ({
  BroadcastChannel: class {
    constructor(name) {
      this.name = name;
      mockChannels.push(this);
    }
    postMessage(message) {
      const text = JSON.stringify(message);
      for (const other of mockChannels.filter((it) => it !== this && it.name === this.name)) {
        Promise.resolve().then(() => other.onmessage?.(JSON.parse(text)));
      }
    }
  },
}));

describe.each([
  { isSyncFirst: true, load: () => 'data' },
  { isSyncFirst: false, load: () => 'data' },
  { isSyncFirst: true, load: () => tick().then(() => 'data') },
])('with redux-state-sync and timeTravel: false (%#)', (options) => {
  test('a new tab gets the shared state and keeps its deep link', async () => {
    const first = openTab('/about', options);
    first.store.dispatch({ type: 'add' });
    await tick();
    const second = openTab('/users/7', options);
    await tick();
    expect(await second.routing.settled()).toMatchObject({ data: { users: 'data' } });
    expect([second.store.getState().count, ...second.where()]).toEqual([1, '/users/7', '/users/7']);
    expect(first.where()).toEqual(['/about', '/about']);
  });

  test.each([pushPath, push])('one tab’s navigation moves no other', async (create) => {
    const [first, second] = [openTab('/', options), openTab('/about', options)];
    await tick();
    first.store.dispatch(create('/users/1'));
    first.store.dispatch({ type: 'add' });
    await first.routing.settled();
    await tick();
    expect([first.where(), second.where()]).toEqual([
      ['/users/1', '/users/1'],
      ['/about', '/about'],
    ]);
    expect(second.store.getState()).toMatchObject({ count: 1, routing: { pending: null } });
  });
});

test('with timeTravel: false, a loaded snapshot keeps the page and runs its guards', () => {
  const snapshot = createApp({ at: '/users/1' }).store.getState();
  const app = createApp({ at: '/about', timeTravel: false, start: false });
  app.routing.on(routes.about, { guard: (it) => !!it.getState().user || replacePath('/login') });
  app.dispatch({ type: 'login' });
  app.start();
  const paths = new Set();
  app.store.subscribe(() => paths.add(app.state().path));

  app.dispatch({ type: 'load', payload: { ...snapshot, user: 'grace' } });
  expect([[...paths], app.address(), app.commits()]).toEqual([['/about'], '/about', ['/about']]);
  app.dispatch({ type: 'load', payload: snapshot });
  expect(app.address()).toBe('/login');
});
