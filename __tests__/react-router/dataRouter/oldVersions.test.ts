import { pushPath } from 'redux-named-routes';
import { dataRouterHistory } from 'redux-named-routes/react-router';
import { createApp, tick } from '../../support/app';
import { forbidConsole, RR } from '../support/reactRouter';

const takeLogged = forbidConsole();

const routes = [{ path: '*', element: null }];

test('a router that is supported gets no warning', () => {
  dataRouterHistory(RR.createMemoryRouter(routes));
  expect(takeLogged()).toEqual([]);
});

if (IS_MATRIX) {
  describe('React Router 6.13', () => {
    // By its path, since each Jest project maps the package's name to a version of its own.
    const old = jest.requireActual('react-router-dom-6.13/node_modules/@remix-run/router');
    const createOldRouter = () =>
      old.createRouter({ routes, history: old.createMemoryHistory() }).initialize();

    test('gets one warning, and goes on working as far as it did', async () => {
      const router = createOldRouter();
      dataRouterHistory(router);
      const app = createApp({ history: dataRouterHistory(router) });
      expect(takeLogged()).toEqual([expect.stringMatching(/6\.14 or later.*Upgrade/)]);
      app.dispatch(pushPath('/about'));
      await tick();
      await router.navigate('/login');
      expect(app.commits()).toEqual(['/', '/about', '/login']);
    });

    test('gets none in production', () => {
      jest.replaceProperty(process.env, 'NODE_ENV', 'production');
      dataRouterHistory(createOldRouter());
      expect(takeLogged()).toEqual([]);
    });
  });
}
