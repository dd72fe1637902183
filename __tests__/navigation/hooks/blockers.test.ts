import { createMemoryHistory } from 'history';
import { cancelNavigation, proceedNavigation, pushPath, replacePath } from 'redux-named-routes';
import { createApp, readEntries, routes } from '../../support/app';

const ENTRIES = ['/', '/users', '/about', '/login'];

function createBlocked() {
  const history = createMemoryHistory({ initialEntries: ENTRIES, initialIndex: 2 });
  const app = createApp({ history });
  const blocker = jest.fn(() => true);
  return { ...app, blocker, unblock: app.routing.block(blocker) };
}

describe.each([
  ['a push', (app) => app.dispatch(pushPath('/users/1')), '/users/1', 'PUSH', 3],
  ['a replace', (app) => app.dispatch(replacePath('/users/1')), '/users/1', 'REPLACE', 2],
  ['Back by two', (app) => app.history.go(-2), '/', 'POP', 0],
  ['Forward', (app) => app.history.forward(), '/login', 'POP', 3],
  ['a direct replace', (app) => app.history.replace('/users/1'), '/users/1', 'REPLACE', 2],
])('%s', (_, act, path, action, index) => {
  test('is held with the address bar on the page, and loses no entry when cancelled', () => {
    const app = createBlocked();
    act(app);
    expect(app.state()).toMatchObject({ path: '/about', pending: { path, status: 'blocked' } });
    expect([app.address(), app.history.index]).toEqual(['/about', 2]);
    expect(app.blocker.mock.calls).toMatchObject([
      [{ from: { name: 'about' }, to: { path }, action }],
    ]);

    app.dispatch(cancelNavigation());
    expect([app.state().pending, app.commits()]).toEqual([null, ['/about']]);
    app.stop();
    expect(readEntries(app.history)).toEqual(ENTRIES);
  });

  test('goes on when told to proceed', () => {
    const app = createBlocked();
    act(app);
    app.dispatch(proceedNavigation());
    expect(app.state()).toMatchObject({ path, action, pending: null });
    expect([app.address(), app.history.index]).toEqual([path, index]);
    expect(app.blocker).toHaveBeenCalledTimes(1);
  });
});

test('guards wait for the blocker, and their redirect isn’t blocked again', () => {
  const app = createBlocked();
  const guard = jest.fn(() => replacePath(routes.login));
  app.routing.on(routes.users, { guard });
  app.history.back();
  expect(guard).not.toHaveBeenCalled();
  app.dispatch(proceedNavigation());
  expect([app.state().path, app.history.index]).toEqual(['/login', 1]);
});

test('a newer navigation takes the held one’s place, and settled waits for the answer', async () => {
  const app = createBlocked();
  app.history.back();
  const settled = app.routing.settled();
  app.dispatch(pushPath('/users/1'));
  app.dispatch(proceedNavigation());
  expect([(await settled).path, app.history.index]).toEqual(['/users/1', 3]);
});

test('with nothing held, proceed and cancel do nothing; a removed blocker holds nothing', () => {
  const app = createBlocked();
  app.dispatch(proceedNavigation());
  app.dispatch(cancelNavigation());
  expect(app.actions).toHaveLength(1);
  app.unblock();
  app.history.back();
  expect(app.state().path).toBe('/users');
});

test('a blocker that throws refuses', () => {
  const app = createBlocked();
  app.blocker.mockImplementation(() => JSON.parse('{'));
  expect(() => app.dispatch(pushPath('/'))).toThrow('JSON');
  app.history.back();
  expect([app.state().path, app.address(), app.state().pending]).toEqual([
    '/about',
    '/about',
    null,
  ]);
});
