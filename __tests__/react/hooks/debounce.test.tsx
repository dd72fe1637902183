/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { act } from '@testing-library/react';
import { goBack, pushPath, reloadRouteData, replacePath, updateQuery } from 'redux-named-routes';
import { useQueryParam, useQueryParams } from 'redux-named-routes/react';
import { deferred, errorOf } from '../../support/app.js';
import { flush, forbidConsole, renderProbe, routes } from '../support/render.js';

forbidConsole();
beforeEach(() => void jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] }));
afterEach(() => void jest.useRealTimers());

const list = routes.users.index;
const LATER = { replace: true, debounce: 300 };
const wait = (ms) => flush(() => jest.advanceTimersByTime(ms));

/** A search box's hook, beside another component's hook for the whole query. */
function setUp(options) {
  const app = renderProbe(() => [useQueryParam(list, 'q'), useQueryParams(list)], {
    at: '/users',
    strict: true,
    ...options,
  });
  return Object.assign(app, {
    box: () => app.last()[0][0],
    query: () => app.last()[1][0],
    type: (text, how = LATER) => act(() => app.last()[0][1](text, how)),
    setQuery: (changes, how) => act(() => app.last()[1][1](changes, how)),
  });
}

/** Hooks that answer the first page at once, and the others when the test says so. */
function slow(kind, node = list) {
  const answer = deferred();
  const hooks = { [kind]: ({ from }) => !from || answer.promise };
  return { answer, prepare: ({ routing }) => routing.on(node, hooks) };
}

test('shows each key at once, and navigates once, after the last', async () => {
  const app = setUp();
  app.type('a');
  await wait(299);
  app.type((text) => `${text}b`);
  await wait(299);
  expect([app.box(), app.query().q, app.commits()]).toEqual(['ab', '', ['/users']]);

  const renders = app.values.length;
  await wait(1);
  expect([app.commits(), app.state().action]).toEqual([['/users', '/users?q=ab'], 'REPLACE']);
  expect(new Set(app.values.slice(renders).map(([[text]]) => text))).toEqual(new Set(['ab']));
  expect(jest.getTimerCount()).toBe(0);
});

test('gathers keys, shows a default for one that is to go, and takes the last options', async () => {
  const app = setUp({ at: '/users?page=3&other=x' });
  app.setQuery({ q: 'a', page: null }, LATER);
  app.setQuery({ tag: ['b'], other: null }, { debounce: 100 });
  expect(app.query()).toStrictEqual({ q: 'a', page: 1, tag: ['b'] });
  await wait(100);
  expect(app.state()).toMatchObject({ path: '/users?q=a&tag=b', action: 'PUSH' });
});

test.each([
  ['another page', pushPath('/login'), '/login'],
  ['a link to this very page', pushPath('/users?page=2'), '/users?page=2'],
  ['a new hash', replacePath('/users?page=2#top'), '/users?page=2#top'],
  ['a change of its key', updateQuery({ q: 'b', page: 3 }), '/users?page=3&q=b'],
  ['Back', goBack(), '/users'],
])('is dropped by %s', async (_, action, address) => {
  const app = setUp();
  await app.go('/users?page=2');
  app.type('a');
  await app.send(action);
  expect(app.box()).not.toBe('a');
  await wait(300);
  expect(app.address()).toBe(address);
});

test('is dropped by a logout, and by time travel', async () => {
  const app = setUp({ devTools: true });
  app.type('a');
  await app.send({ type: 'logout' });
  await wait(300);
  expect([app.box(), app.address()]).toEqual(['', '/users']);

  const { liftedStore } = app.store;
  const before = liftedStore.getState().currentStateIndex;
  await app.go('/users?q=b');
  app.type('bc');
  await flush(() => liftedStore.dispatch(ActionCreators.jumpToState(before)));
  await wait(300);
  expect([app.box(), app.address()]).toEqual(['', '/users']);
});

test('is dropped by a navigation that is loading, which goes on', async () => {
  const { answer, prepare } = slow('load', routes.login);
  const app = setUp({ prepare });
  app.type('a');
  await app.go('/login');
  await wait(300);
  await flush(answer.resolve);
  expect(app.commits()).toEqual(['/users', '/login']);
});

test('is dropped by one that a blocker holds, whose dialog stays open', async () => {
  const app = setUp();
  app.routing.block(({ to }) => to?.name === 'login');
  app.type('a');
  await app.go('/login');
  await wait(300);
  expect(app.state().pending).toMatchObject({ path: '/login', status: 'blocked' });
});

test.each([
  ['updateQuery', updateQuery({ page: 2 }), '/users?page=2&q=a'],
  ['a link', pushPath('/users?page=2'), '/users?page=2&q=a'],
  ['a reload of the data', reloadRouteData(), '/users?q=a'],
  ['any other action', { type: 'login' }, '/users?q=a'],
])('outlasts %s that leaves its key alone', async (_, action, address) => {
  const app = setUp({ prepare: ({ routing }) => routing.on(list, { load: async () => [] }) });
  await flush();
  app.type('a');
  await app.send(action);
  expect(app.box()).toBe('a');
  await wait(300);
  expect(app.address()).toBe(address);
});

test.each(['guard', 'load'])('outlasts its own last navigation, with a slow %s', async (kind) => {
  const { answer, prepare } = slow(kind);
  const app = setUp({ prepare });
  app.type('a');
  await wait(300);
  app.type('ab');
  await flush(() => answer.resolve(true));
  expect([app.box(), app.address()]).toEqual(['ab', '/users?q=a']);
  await wait(300);
  expect([app.box(), app.address()]).toEqual(['ab', '/users?q=ab']);
});

test('goes back when a guard refuses, and stays when a loader fails', async () => {
  const guard = ({ to }) => to.query.q !== 'refused';
  const load = ({ to }) => to.query.q && Promise.reject({ message: 'Down', status: 503 });
  const app = setUp({ prepare: ({ routing }) => routing.on(list, { guard, load }) });
  app.type('refused');
  await wait(300);
  expect(app.box()).toBe('');
  app.type('a');
  await wait(300);
  expect([app.box(), app.state().error.status]).toEqual(['a', 503]);
});

test('a call with no delay, as for Enter, takes its place', async () => {
  const app = setUp();
  app.type('a');
  app.type('ab', {});
  await wait(300);
  expect(app.commits()).toEqual(['/users', '/users?q=ab']);
});

test.each([undefined, LATER])('another hook clears text that the URL never had', async (how) => {
  const app = setUp({ at: '/users?tag=x' });
  app.type('a');
  app.setQuery({ q: null, tag: null }, how);
  expect(app.box()).toBe('');
  await wait(300);
  expect(app.commits()).toEqual(['/users?tag=x', '/users']);
});

test('a setter that sets one of its keys leaves it the others', async () => {
  const app = setUp({ at: '/users?page=3' });
  app.setQuery({ q: 'a', page: null }, LATER);
  app.setQuery({ tag: ['x'], page: null });
  await wait(300);
  expect(app.address()).toBe('/users?tag=x&q=a');
});

test('navigates although its component has gone, unless the routing has stopped', async () => {
  const [closed, stopped] = [setUp(), setUp()];
  for (const app of [closed, stopped]) app.type('a');
  closed.view.unmount();
  stopped.stop();
  await wait(300);
  expect([closed.address(), stopped.address(), stopped.box()]).toEqual([
    '/users?q=a',
    '/users',
    '',
  ]);
});

test.each([-1, NaN, Infinity, '300', true])(
  'refuses the delay %p, and loses nothing',
  async (ms) => {
    const app = setUp();
    app.type('a');
    const [[, setText]] = app.last();
    expect(errorOf(() => setText('b', { debounce: ms })).message).toContain('debounce');
    await wait(300);
    expect(app.address()).toBe('/users?q=a');
  },
);

test('throws a bad value to its caller, and loses nothing', async () => {
  const app = setUp();
  app.setQuery({ q: 'a' }, LATER);
  const [, [, setQuery]] = app.last();
  expect(errorOf(() => setQuery({ page: 'two' }, LATER)).code).toBe('INVALID_PARAM');
  await wait(300);
  expect(app.address()).toBe('/users?q=a');
});
