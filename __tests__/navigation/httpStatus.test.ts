import { ActionCreators } from '@redux-devtools/instrument';
import {
  defineRoutes,
  navigate,
  pushPath,
  redirectDocument,
  replacePath,
  route,
} from 'redux-named-routes';
import { createApp, errorOf, silence } from '../support/app';

const routes = defineRoutes({
  page: '/page',
  hook: '/hook',
  old: route('/old', { redirectTo: 'page', permanent: true }),
  older: route('/older', { redirectTo: 'old', permanent: true }),
  moved: route('/moved', { redirectTo: 'old' }),
  toHook: route('/to-hook', { redirectTo: 'hook', permanent: true }),
  docs: route('/docs', { base: 'intro', permanent: true }, { intro: 'intro' }),
});
const LOGIN = 'https://login.example.com/start';
const forGood = (path) => replacePath(path, undefined, { permanent: true });

async function serve(url, hooks = {}, options = {}) {
  const app = createApp({ routes, history: null, url, start: false, ...options });
  app.routing.on(routes.hook, hooks);
  app.start();
  await app.routing.settled();
  return app.routing.getHttpStatus();
}

test.each([
  ['/old?a=1', {}, 301, '/page?a=1'],
  ['/older', {}, 301, '/page'],
  ['/docs', {}, 301, '/docs/intro'],
  ['/moved', {}, 302, '/page'],
  ['/hook', { load: async () => replacePath(routes.old, {}, { permanent: true }) }, 301, '/page'],
  ['/to-hook', { guard: () => forGood('/page') }, 301, '/page'],
  ['/to-hook', { guard: () => replacePath('/page') }, 302, '/page'],
  ['/hook', { guard: () => forGood('/moved') }, 302, '/page'],
  ['/to-hook', { onEnter: ({ dispatch }) => dispatch(pushPath('/page')) }, 302, '/page'],
  ['/hook', { guard: () => replacePath('/page', undefined, { mask: '/m' }) }, 302, '/m'],
])('%s is a 301 only if every redirect is permanent (%#)', async (url, hooks, status, location) => {
  expect(await serve(url, hooks)).toEqual({ status, location });
});

test('a page that is masked as the URL that was asked for is a 200', async () => {
  const guard = ({ to }) => replacePath('/page', undefined, { mask: to.path });
  expect(await serve('/hook', { guard })).toEqual({ status: 200 });
});

describe('redirectDocument', () => {
  test.each([
    ['returned by a guard', { guard: async () => redirectDocument(LOGIN) }],
    ['thrown by a loader', { load: () => Promise.reject(redirectDocument(LOGIN)) }],
    ['dispatched by a guard', { guard: ({ dispatch }) => !!dispatch(redirectDocument(LOGIN)) }],
    ['dispatched by onEnter', { onEnter: ({ dispatch }) => dispatch(redirectDocument(LOGIN)) }],
  ])('%s is a 302, even after a permanent redirect', async (_, hooks) => {
    expect(await serve('/to-hook', hooks)).toEqual({ status: 302, location: LOGIN });
  });

  test.each([
    ['/files/a b.pdf', '/files/a%20b.pdf'],
    ['/a\r\nSet-Cookie: b=1', '/aSet-Cookie:%20b=1'],
    ['https://a.example/\r\nSet-Cookie: b=1', 'https://a.example/Set-Cookie:%20b=1'],
    ['HTTP://bücher.example/é?q=\0', 'http://xn--bcher-kva.example/%C3%A9?q='],
  ])('gives %j as one line of ASCII, with no basename', async (url, location) => {
    const guard = () => redirectDocument(url);
    expect(await serve('/app/hook', { guard }, { basename: '/app' })).toEqual({
      status: 302,
      location,
    });
  });

  test.each([
    'javascript:alert(1)',
    ' java\nscript:alert(1)',
    'data:text/html,x',
    'mailto:a@example.com',
    '//a.example',
    '/\\a.example',
    '/\t/a.example',
    '/.//a.example',
    'https://',
    'login',
    undefined,
  ])('refuses %j, from its creator or in an action written by hand', (url) => {
    const app = createApp({ routes, at: '/page' });
    const byHand = { type: redirectDocument.type, payload: url };
    expect(errorOf(() => redirectDocument(url)).message).toContain('Pass an http or https URL');
    expect(errorOf(() => app.dispatch(byHand)).message).toContain('Use its action creator');
    expect(app.routing.getHttpStatus()).toEqual({ status: 200 });
  });

  test.each(['/a\r\nSet-Cookie: b=1', 'https://a.example/\n', '/é'])(
    "refuses %j in an action written by hand, as a header can't hold it",
    (payload) => {
      const app = createApp({ routes, at: '/page' });
      const error = errorOf(() => app.dispatch({ type: redirectDocument.type, payload }));
      expect(error.code).toBe('INVALID_PARAM');
      expect(app.routing.getHttpStatus()).toEqual({ status: 200 });
    },
  );

  test('ends a navigation as redirected, with its page never committed', async () => {
    const app = createApp({ routes, at: '/page' });
    const load = jest.fn();
    app.routing.on(routes.hook, { guard: async () => redirectDocument(LOGIN), load });
    expect(await app.dispatch(navigate('/hook'))).toEqual({ outcome: 'redirected', path: '/page' });
    expect([app.commits(), app.state().pending, load.mock.calls]).toEqual([['/page'], null, []]);
  });

  test('never acts in a preload or in time travel', async () => {
    const app = createApp({ routes, at: '/page', devTools: true });
    app.routing.on(routes.hook, { guard: () => redirectDocument(LOGIN) });
    app.routing.on(routes.docs, { load: ({ dispatch }) => void dispatch(redirectDocument(LOGIN)) });
    await app.routing.preload('/hook');
    await app.routing.preload('/docs');
    app.dispatch({ type: 'login' });
    app.store.liftedStore.dispatch(ActionCreators.jumpToState(1));
    app.dispatch(redirectDocument(LOGIN));
    expect(app.routing.getHttpStatus()).toEqual({ status: 200 });
  });

  test('doesn’t open pushPath to other sites', async () => {
    silence('error');
    expect(await serve('/hook', { guard: () => pushPath(LOGIN) })).toEqual({ status: 500 });
  });
});
