/** @jest-environment jsdom */
import { push } from 'redux-named-routes/connected-react-router';
import { settle } from '../react-router-5/support/render';
import { createApp, createRoutedApp, routes } from './support/app';

describe.each([
  ['with no routes', createApp],
  ['with named routes', createRoutedApp],
])('%s', (_, create) => {
  async function visit(moves, props?) {
    const app = create({ devTools: true });
    const view = await app.mount(null, props);
    for (const move of moves) app.dispatch(push(...move));
    await settle();
    return { app, view };
  }

  test('a jump moves the page and the address, and adds no entry and no action', async () => {
    const { app, view } = await visit([['/users/100%25', { at: new Date(5) }], ['/b']]);
    for (const [index, pathname, state] of [
      [2, '/users/100%', { at: new Date(5) }],
      [1, '/'],
      [3, '/b'],
    ]) {
      app.jumpTo(index);
      await settle();
      expect(view.text()).toBe(pathname);
      expect(app.history.location).toMatchObject({ pathname, state });
    }
    expect(app.entries()).toEqual(['/', '/users/100%', '/b']);
    expect(app.actions).toHaveLength(3);
  });

  test('a move from the past is shown', async () => {
    const { app, view } = await visit([['/a'], ['/b']]);
    app.jumpTo(2);
    app.history.push('/c');
    await settle();
    expect([view.text(), app.state().location.pathname]).toEqual(['/c', '/c']);
    app.jumpTo(2);
    await settle();
    expect(view.text()).toBe('/a');
  });

  test('a reset goes back to the first page', async () => {
    const { app, view } = await visit([['/a']]);
    app.store.liftedStore.dispatch({ type: 'RESET' });
    await settle();
    expect([view.text(), app.state().location.pathname, app.history.length]).toEqual(['/', '/', 2]);
  });

  test('noTimeTravelDebugging leaves the history and the page alone', async () => {
    const { app, view } = await visit([['/a'], ['/b']], { noTimeTravelDebugging: true });
    app.jumpTo(2);
    await settle();
    expect([app.state().location.pathname, view.text()]).toEqual(['/a', '/b']);
    expect(app.entries()).toEqual(['/', '/a', '/b']);
  });

  test.each([
    [undefined, 1],
    [() => true, 2],
    [(_a, _b, key) => key === 'n' || undefined, 2],
  ])(
    'stateCompareFunction decides whether another state is written',
    async (stateCompareFunction, n) => {
      const { app } = await visit(
        [
          ['/a', { n: 1 }],
          ['/a', { n: 2 }],
        ],
        { stateCompareFunction },
      );
      app.jumpTo(2);
      expect(app.history.location.state).toEqual({ n });
    },
  );
});

test('a jump runs no guard, and brings the data of its page', async () => {
  const app = createRoutedApp({ devTools: true });
  const guard = jest.fn(() => true);
  app.routing.on(routes.user, { guard, load: ({ params }) => params.id });
  await app.mount();
  app.history.push('/users/1');
  app.history.push('/users/2');
  app.jumpTo(2);
  expect([app.state().data, app.history.location.pathname]).toEqual([{ user: '1' }, '/users/1']);
  expect(guard).toHaveBeenCalledTimes(2);
});
