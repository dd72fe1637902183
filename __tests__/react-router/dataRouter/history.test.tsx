/** @jest-environment ./__tests__/react-router/support/environment.js */
import { createRouting, pushPath } from 'redux-named-routes';
import { dataRouterHistory } from 'redux-named-routes/react-router';
import { createApp, errorOf, routes } from '../../support/app';
import { heading, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

describe('the history object', () => {
  const createRouter = (options) =>
    RR.createMemoryRouter([{ path: '*', element: null }], {
      initialEntries: ['/app/a'],
      basename: '/app',
      ...options,
    });

  test('works as a history 5 object without a store', () => {
    const history = dataRouterHistory(createRouter());
    const heard = [];
    const unlisten = history.listen(({ action, location }) =>
      heard.push(`${action} ${location.pathname}${location.search}`),
    );
    history.push('/b', { n: 1 });
    expect(history.location).toMatchObject({ pathname: '/b', state: { n: 1 } });
    expect(history.location).toBe(history.location);
    history.replace({ search: '?q=1' });
    history.back();
    history.forward();
    unlisten();
    history.go(-1);
    expect(heard).toEqual(['PUSH /b', 'REPLACE /b?q=1', 'POP /a', 'POP /b?q=1']);
    expect(history.createHref({ pathname: '/c', hash: '#d' })).toBe('/app/c#d');
  });

  test('blocks until retry', async () => {
    const app = await renderDataApp();
    const blocker = jest.fn();
    const unblock = app.history.block(blocker);
    await app.send(pushPath(routes.about));
    expect([app.state().pending, ...app.where()]).toEqual([null, '/', '/', 'home']);
    expect(blocker.mock.calls).toMatchObject([
      [{ action: 'PUSH', location: { pathname: '/about' } }],
    ]);
    unblock();
    await run(blocker.mock.calls[0][0].retry);
    expect(app.where()).toEqual(['/about', '/about', 'about']);
  });

  test('can be made twice for one router, and the newer routing takes over', async () => {
    const app = await renderDataApp();
    const next = createApp({ history: dataRouterHistory(app.router) });
    await run(() => next.dispatch(pushPath(routes.about)));
    expect([heading(), next.commits(), app.commits()]).toEqual(['about', ['/', '/about'], ['/']]);
    next.stop();
  });

  test.each([[undefined], [{}], [[{ path: '/' }]]])('refuses %j for a router', (router) => {
    const error = errorOf(() => dataRouterHistory(router));
    expect([error.code, error.message]).toEqual([
      'INVALID_PARAM',
      expect.stringMatching(/createBrowserRouter/),
    ]);
  });

  test('refuses a second basename that differs', () => {
    const history = dataRouterHistory(createRouter());
    expect(createRouting({ routes, history, basename: '/app/' }).createHref('/a')).toBe('/app/a');
    expect(errorOf(() => createRouting({ routes, history, basename: '/other' })).message).toMatch(
      /basename/,
    );
  });

  test('refuses an entry state that the store could not hold', async () => {
    const app = await renderDataApp();
    await expect(app.router.navigate('/about', { state: new Date() })).rejects.toMatchObject({
      code: 'INVALID_STATE',
    });
    expect(app.where()).toEqual(['/', '/', 'home']);
  });
});
