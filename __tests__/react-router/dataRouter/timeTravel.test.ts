/** @jest-environment ./__tests__/react-router/support/environment.js */
import { pushPath } from 'redux-named-routes';
import { routes } from '../../support/app';
import { KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole } from '../support/reactRouter';

forbidConsole();

describe.each(KINDS)('a %s router', (kind) => {
  const renderApp = (options) => renderDataApp({ kind, ...options });

  test('follows time travel in place, with no action and no guard', async () => {
    const loader = jest.fn(() => null);
    const app = await renderApp({ devTools: true, config: { about: { loader } } });
    await app.send(pushPath('/about', { n: 1 }));
    const index = app.store.liftedStore.getState().currentStateIndex;
    await app.send(pushPath(routes.login));
    const guard = jest.fn(() => false);
    app.routing.on(routes.about, { guard });
    const count = app.actions.length;

    await run(() => app.store.liftedStore.dispatch({ type: 'JUMP_TO_STATE', index }));
    expect(app.where()).toEqual(['/about', '/about', 'about']);
    expect(app.router.state.location.state).toEqual({ n: 1 });
    expect([app.actions.length, guard.mock.calls.length, loader.mock.calls.length]).toEqual([
      count,
      0,
      2,
    ]);
    await app.go(-2);
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test('ends on the last of many jumps', async () => {
    const app = await renderApp({ config: { about: { loader: () => null } } });
    const snapshots = [app.store.getState()];
    for (const path of ['/about', '/users/1', '/login']) {
      await app.send(pushPath(path));
      snapshots.push(app.store.getState());
    }
    for (const order of [
      [2, 1, 0],
      [1, 0],
      [1, 3, 2],
    ]) {
      await run(() =>
        order.forEach((at) => app.dispatch({ type: 'load', payload: snapshots[at] })),
      );
      const { path, name } = snapshots[order.at(-1)].routing;
      expect(app.where()).toEqual([path, path, name]);
    }
    expect(app.commits()).toHaveLength(4);
  });

  test('keeps its page when the root state is cleared', async () => {
    const app = await renderApp();
    await app.send(pushPath(routes.about));
    await app.send({ type: 'logout' });
    expect(app.where()).toEqual(['/about', '/about', 'about']);
  });

  test('stays where it is for avoidRouterUpdate', async () => {
    const app = await renderApp();
    await app.send(pushPath('/about', null, { avoidRouterUpdate: true }));
    expect(app.where()).toEqual(['/about', '/', 'home']);
  });
});
