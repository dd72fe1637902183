import { ActionCreators } from '@redux-devtools/instrument';
import {
  defineRoutes,
  pushPath,
  replacePath,
  translateRoutes,
  updateQuery,
} from 'redux-named-routes';
import { createApp, readEntries, tick } from '../../support/app';

const routes = defineRoutes({
  home: '/:lang?',
  user: '/:lang?/users/:id',
  old: '/:lang?/old',
});
const rewrite = translateRoutes(routes, { de: { users: 'benutzer' }, ru: { users: 'люди' } });
const open = (options) => createApp({ routes, rewrite, basename: '/app', ...options });

test('the store has the route’s words, and the address bar and hrefs the language’s', () => {
  const app = open({ at: '/app/de/benutzer/7' });
  expect(app.state()).toMatchObject({ path: '/de/users/7', params: { lang: 'de', id: '7' } });
  app.dispatch(updateQuery({ tab: 'users' }));
  expect(app.address()).toBe('/app/de/benutzer/7?tab=users');
  app.dispatch(pushPath(routes.user, { lang: 'ru', id: 'users' }));
  expect(decodeURI(app.address())).toBe('/app/ru/люди/users');
  expect(app.routing.createHref('/de/users/1')).toBe('/app/de/benutzer/1');

  app.history.go(-2);
  expect(app.state().path).toBe('/de/users/7');
  app.history.go(2);
  expect(app.commits().slice(-2)).toEqual(['/de/users/7', '/ru/users/users']);
});

test('the untranslated URL opens too', () => {
  const app = open({ at: '/app/de/users/7' });
  expect([app.state().name, app.routing.getHttpStatus()]).toEqual(['user', { status: 200 }]);
});

test('time travel and a refused Back write translated addresses', async () => {
  const app = open({ at: '/app/de/benutzer/7', devTools: true });
  app.dispatch(pushPath('/users/8'));
  app.store.liftedStore.dispatch(ActionCreators.jumpToState(1));
  expect(app.address()).toBe('/app/de/benutzer/7');
  app.dispatch(pushPath('/de'));
  app.routing.on(routes.user, { guard: () => tick().then(() => false) });
  app.history.back();
  await app.routing.settled();
  app.stop();
  expect(readEntries(app.history)).toEqual(['/app/de/benutzer/7', '/app/de/benutzer/7', '/app/de']);
});

test('a server redirects to the translated address', async () => {
  const app = open({ history: null, url: '/app/de/old', start: false });
  app.routing.on(routes.old, { load: async () => replacePath('/de/users/7') });
  app.start();
  await app.routing.settled();
  expect(app.routing.getHttpStatus()).toEqual({ status: 302, location: '/app/de/benutzer/7' });
});

test('a rewrite can’t lead out of the site', () => {
  const leaving = { toAddress: (path) => `//other.example${path}`, fromAddress: (path) => path };
  const app = createApp({ rewrite: leaving, start: false });
  expect(app.routing.createHref('/about')).toBe('/other.example/about');
});
