import { createStore } from 'redux';
import {
  createRoutingSelectors,
  LOCATION_CHANGE,
  pushPath,
  selectIsActive,
  selectLocation,
  selectParams,
  selectPath,
  selectPending,
  selectPrevious,
  selectQuery,
  selectRouteName,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, routes } from '../support/app';

test('the slice holds the whole match, and survives JSON', () => {
  const app = createApp({ at: '/users/1' });
  app.dispatch(pushPath(routes.users, {}, { query: { page: 2 }, hash: 'h', state: { a: [1] } }));
  expect(app.state()).toStrictEqual({
    path: '/users?page=2#h',
    state: { a: [1] },
    location: { ...app.history.location },
    action: 'PUSH',
    name: 'users.index',
    params: {},
    query: { page: 2, tag: [] },
    previous: { path: '/users/1', name: 'users.show', params: { id: 1 } },
    pending: null,
    data: {},
    error: null,
  });
  expect(JSON.parse(JSON.stringify(app.state()))).toEqual(app.state());
});

test('the location is there before start, but the page is not', () => {
  expect(createApp({ at: '/users/1?a=1', start: false }).state()).toMatchObject({
    path: '/users/1?a=1',
    location: { pathname: '/users/1', search: '?a=1' },
    name: null,
    pending: { path: '/users/1?a=1', status: 'loading' },
  });
});

test('a URL that matches nothing has no name, but has its query', () => {
  expect(createApp({ at: '/nowhere?a=1' }).state()).toMatchObject({
    name: null,
    query: { a: '1' },
  });
});

test('params, query and their values keep their identity while unchanged', () => {
  const app = createApp({ at: '/users/1/posts/x?tag=a&tag=b' });
  const first = app.state();
  app.dispatch(pushPath('#top'));
  expect(app.state().query).toBe(first.query);
  app.dispatch(updateQuery({ page: 2 }));
  expect(app.state().params).toBe(first.params);
  expect(app.state().query).not.toBe(first.query);
  expect(app.state().query.tag).toBe(first.query.tag);
});

test('other actions leave the slice alone, another library’s LOCATION_CHANGE too', () => {
  const app = createApp();
  const before = app.state();
  app.dispatch({ type: 'login' });
  app.dispatch({ type: LOCATION_CHANGE, payload: { pathname: '/about' } });
  expect(app.state()).toBe(before);
});

test('previous is the last other URL', () => {
  const app = createApp();
  expect(app.state().previous).toBeNull();
  app.dispatch(pushPath('/about'));
  app.dispatch(pushPath('/about'));
  expect(app.state().previous).toEqual({ path: '/', name: 'home', params: {} });
});

test('savePreviousLocations keeps the current location and that many more', () => {
  const app = createApp({ savePreviousLocations: 1 });
  app.dispatch(pushPath('/about'));
  app.dispatch(pushPath('/login'));
  expect(app.state().previousLocations).toMatchObject([
    { location: { pathname: '/login' }, action: 'PUSH' },
    { location: { pathname: '/about' }, action: 'PUSH' },
  ]);
});

describe('selectors', () => {
  const state = createApp({ at: '/repo/a/issues/5?x=1' }).store.getState();

  test('read the slice', () => {
    expect(selectPath(state)).toBe('/repo/a/issues/5?x=1');
    expect(selectLocation(state)).toBe(state.routing.location);
    expect(selectRouteName(state)).toBe('repo.issue');
    expect([selectPrevious(state), selectPending(state)]).toEqual([null, null]);
  });

  test('give params and query on a route or below it, and nothing off it', () => {
    expect(selectParams(state, routes.repo.issue)).toEqual({ name: 'a', number: '5' });
    expect(selectQuery(state, routes.repo)).toEqual({ x: '1' });
    expect(selectParams(state, routes.repo.issues)).toBeUndefined();
    expect(selectQuery(state, routes.users)).toBeUndefined();
  });

  test.each([
    [routes.repo, undefined, true],
    [routes.repo, 'a', true],
    [routes.repo, 'b', false],
    [routes.repo.issue, { number: 5 }, true],
    [routes.repo.issues, undefined, false],
    [routes.home, undefined, false],
  ])('selectIsActive %#', (route, params, expected) => {
    expect(selectIsActive(state, route, params)).toBe(expected);
  });

  test('can be made for another mount point, and say so when it is wrong', () => {
    const moved = createStore(() => ({ router: state.routing })).getState();
    expect(createRoutingSelectors((root) => root.router).selectRouteName(moved)).toBe('repo.issue');
    expect(errorOf(() => selectPath(moved)).code).toBe('SLICE_NOT_FOUND');
  });
});
