import { createMemoryHistory } from 'history';
import {
  goBack,
  goForward,
  LOCATION_CHANGE,
  pushPath,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, routes } from '../../support/app';

const isAbout = (action) => action.type === LOCATION_CHANGE && action.payload.path === '/about';
const early = (react) => () => (next) => (action) => (isAbout(action) && react(), next(action));
const late = (react) => () => (next) => (action) => (next(action), isAbout(action) && react());

/** Each makes an app that calls `react` once, at some point while /about is being delivered. */
const places = {
  'middleware before ours, ahead of next': (react) => createApp({ before: [early(react)] }),
  'middleware after ours, ahead of next': (react) => createApp({ after: [early(react)] }),
  'middleware, after next': (react) => createApp({ before: [late(react)] }),
  'a store subscriber'(react) {
    const app = createApp();
    app.store.subscribe(() => app.state().path === '/about' && react());
    return app;
  },
  'a listener of the history, ahead of ours'(react) {
    const history = createMemoryHistory();
    history.listen(({ location }) => location.pathname === '/about' && react());
    return createApp({ history });
  },
  'a listener of routing.history'(react) {
    const app = createApp();
    app.routing.history.listen(({ location }) => location.pathname === '/about' && react());
    return app;
  },
  onEnter(react) {
    const app = createApp();
    app.routing.on(routes.about, { onEnter: react });
    return app;
  },
};

describe.each(Object.keys(places))('from %s', (place) => {
  describe.each([
    ['a request', (app) => app.dispatch(pushPath('/about'))],
    ['a direct push', (app) => app.history.push('/about')],
  ])('during %s', (_, begin) => {
    test.each([
      ['a push', (app) => app.dispatch(pushPath('/login')), '/login'],
      ['a replace', (app) => app.dispatch(replacePath('/login')), '/login'],
      ['a relative push', (app) => app.dispatch(pushPath('us')), '/about/us'],
      ['goBack', (app) => app.dispatch(goBack()), '/'],
      ['a direct push', (app) => app.history.push('/login'), '/login'],
      ['a direct back', (app) => app.history.back(), '/'],
      ['another action', (app) => app.dispatch({ type: 'login' }), '/about'],
      ['a logout', (app) => app.dispatch({ type: 'logout' }), '/about'],
      [
        'two query updates',
        (app) => [{ a: 1 }, { b: 2 }].forEach((query) => app.dispatch(updateQuery(query))),
        '/about?a=1&b=2',
      ],
    ])('%s ends with the store and the address bar equal', (_, act, path) => {
      const react = jest.fn().mockImplementationOnce(() => act(app));
      const app = places[place](react);
      begin(app);
      expect(react).toHaveBeenCalled();
      expect([app.state().path, app.address(), app.state().pending]).toEqual([path, path, null]);
    });
  });
});

test('a nested request that is refused throws to its own caller', () => {
  let code;
  const app = createApp({
    before: [early(() => (code = errorOf(() => app.dispatch(pushPath('//other.example'))).code))],
  });
  app.dispatch(pushPath('/about'));
  expect([code, app.state().path]).toEqual(['EXTERNAL_URL', '/about']);
});

test('a subscriber that navigates for ever is stopped', () => {
  const app = createApp();
  let count = 0;
  app.store.subscribe(() => app.dispatch(replacePath(`/${count++}`)));
  expect(errorOf(() => app.dispatch(pushPath('/about'))).code).toBe('REDIRECT_LOOP');
  expect(app.state().path).toBe(app.address());
});

test('so are two pages that send the user Back and Forward', () => {
  const app = createApp({ at: ['/about', '/'] });
  let count = 0;
  app.routing.on(routes.about, { onEnter: () => count++ < 100 && app.dispatch(goForward()) });
  app.routing.on(routes.home, { onEnter: () => app.dispatch(goBack()) });
  app.dispatch(goBack());
  expect(app.state()).toMatchObject({ path: app.address(), error: { code: 'REDIRECT_LOOP' } });
});

test('a middleware that throws or swallows the commit leaves the two equal', () => {
  const swallow = () => (next) => (action) => (isAbout(action) ? action : next(action));
  const quiet = createApp({ before: [swallow] });
  quiet.dispatch(pushPath('/about'));
  expect([quiet.state().path, quiet.address()]).toEqual(['/', '/']);

  const loud = createApp({ before: [early(() => JSON.parse('{'))] });
  expect(() => loud.dispatch(pushPath('/about'))).toThrow('JSON');
  expect([loud.state().path, loud.address()]).toEqual(['/', '/']);
  loud.dispatch(pushPath('/login'));
  expect(loud.state().path).toBe('/login');
});
