/** @jest-environment ./__tests__/react-router/support/environment.js */
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { useSelector } from 'react-redux';
import { combineReducers } from 'redux';
import { notFound, pushPath, queryLoader, reloadRouteData, replacePath } from 'redux-named-routes';
import { Link, RoutingProvider } from 'redux-named-routes/react';
import { deferred, routes } from '../support/app';
import { click, heading, renderDataApp, run } from './support/dataApp';
import { forbidConsole, RR } from './support/reactRouter';
import { ROUTERS } from './support/storeRouterApp';

forbidConsole();

function About() {
  const text = useSelector(({ routing }) => routing.data.about ?? 'nothing');
  return (
    <>
      <h1>{text}</h1>
      <input />
    </>
  );
}
const config = {
  home: { element: <h1>home</h1> },
  login: { element: <h1>login</h1> },
  about: { element: <About /> },
};
const failWith = (status) => Object.assign(new Error('No answer'), { status });

/** Shows `/about` with the data "first". The loader's next call waits for `app.next`. */
async function renderAbout(renderApp, hooks, options) {
  const next = deferred();
  const load = jest.fn(() => next.promise).mockResolvedValueOnce('first');
  const setUp = ({ routing }) => routing.on(routes.about, { load, ...hooks });
  const app = await renderApp({ config, setUp, ...options });
  await app.send(pushPath('/about'));
  return Object.assign(app, { load, next });
}

async function renderRefreshing(renderApp, options) {
  const app = await renderAbout(renderApp, { cache: true }, options);
  await app.send(pushPath('/'));
  await app.go(-1);
  return app;
}

describe.each(ROUTERS)('under %s', (_, renderApp) => {
  test('a fresh result is used again, until a logout', async () => {
    const app = await renderAbout(renderApp, { cache: { staleTime: 60_000 } });
    await app.send(pushPath('/'));
    await app.go(-1);
    expect([heading(), app.load.mock.calls.length]).toEqual(['first', 1]);
    await app.send({ type: 'logout' });
    expect(heading()).toBeNull();
    await run(() => app.next.resolve('second'));
    expect(heading()).toBe('second');
  });

  test('a stale result shows at once, and is refreshed with no navigation', async () => {
    const app = await renderRefreshing(renderApp);
    const input = screen.getByRole('textbox');
    expect([heading(), app.state().pending, app.state().isRefreshing]).toEqual([
      'first',
      null,
      true,
    ]);
    await run(() => app.next.resolve('second'));
    expect([heading(), app.state().isRefreshing]).toEqual(['second', undefined]);
    expect(app.commits()).toEqual(['/', '/about', '/', '/about']);
    expect(screen.getByRole('textbox')).toBe(input);
  });

  test('a refresh may redirect', async () => {
    const app = await renderRefreshing(renderApp);
    await run(() => app.next.resolve(replacePath('/login')));
    expect([heading(), app.url()]).toEqual(['login', '/login']);
    await app.go(-1);
    expect([heading(), app.url(), app.commits().at(-2)]).toEqual(['home', '/', '/login']);
  });

  test('a late refresh leaves the next page alone', async () => {
    const app = await renderRefreshing(renderApp);
    await app.send(pushPath('/login'));
    await run(() => app.next.reject(notFound()));
    expect([heading(), app.state().error]).toEqual(['login', null]);
  });

  test('a reload that fails keeps the view, with what was typed into it', async () => {
    const app = await renderAbout(renderApp);
    const input = screen.getByRole('textbox');
    await app.send(reloadRouteData());
    await run(() => app.next.reject(failWith(503)));
    expect([heading(), app.state().error.status]).toEqual(['first', 503]);
    expect(screen.getByRole('textbox')).toBe(input);
  });

  test('a reload that is forbidden takes the data away', async () => {
    const app = await renderAbout(renderApp);
    await app.send(reloadRouteData());
    await run(() => app.next.reject(failWith(403)));
    expect([heading(), app.state().error.status]).toEqual(['nothing', 403]);
  });

  test('reloadOn loads again in place', async () => {
    const app = await renderAbout(renderApp, { reloadOn: ({ type }) => type === 'saved' });
    await app.send({ type: 'saved' });
    expect(heading()).toBe('first');
    await run(() => app.next.resolve('second'));
    expect([heading(), app.commits()]).toEqual(['second', ['/', '/about']]);
  });

  test('reloadRouteData for a node reruns its loader and no other', async () => {
    const app = await renderAbout(renderApp);
    const loadRoot = jest.fn(() => 'root');
    await run(() => app.routing.on(routes, { load: loadRoot }));
    await app.send(reloadRouteData(routes.users));
    expect(app.load).toHaveBeenCalledTimes(1);
    await app.send(reloadRouteData(routes.about));
    await run(() => app.next.resolve('second'));
    expect([heading(), loadRoot.mock.calls.length]).toEqual(['second', 1]);
  });

  test("onError hears once of a loader's error behind React Router's link", async () => {
    const onError = jest.fn();
    const error = new TypeError('A typo');
    const app = await renderApp({
      config: { ...config, home: { element: <RR.Link to="/about">About</RR.Link> } },
      setUp: ({ routing }) => routing.on(routes.about, { load: () => Promise.reject(error) }),
      onError,
    });
    await click('About');
    expect(onError.mock.calls).toEqual([[error, { path: '/about', name: 'about' }]]);
    expect([heading(), app.state().error.message]).toEqual(['nothing', 'A typo']);
  });

  test("React Router's link uses what routing.preload has loaded", async () => {
    const load = jest.fn(async () => 'first');
    const app = await renderApp({
      config: { ...config, home: { element: <RR.Link to="/about">About</RR.Link> } },
      setUp: ({ routing }) => routing.on(routes.about, { load }),
    });
    await run(() => app.routing.preload(routes.about));
    expect([app.url(), app.state().pending, load.mock.calls.length]).toEqual(['/', null, 1]);
    await click('About');
    expect([heading(), load.mock.calls.length]).toEqual(['first', 1]);
  });

  test.each([true, 'intent'])('our link with preload=%s loads ahead', async (preload) => {
    const load = jest.fn(async () => 'first');
    let routing;
    const Home = () => (
      <RoutingProvider routing={routing}>
        <Link to={routes.about} preload={preload}>
          About
        </Link>
      </RoutingProvider>
    );
    await renderApp({
      config: { ...config, home: { element: <Home /> } },
      setUp: (app) => (routing = app.routing).on(routes.about, { load }),
    });
    await run(() => fireEvent.focus(screen.getByRole('link')));
    expect(load).toHaveBeenCalledTimes(1);
    await click('About');
    expect([heading(), load.mock.calls.length]).toEqual(['first', 1]);
  });

  test('queryLoader waits for its query, and subscribes while the page shows', async () => {
    const user = deferred();
    const api = createApi({
      baseQuery: fakeBaseQuery(),
      keepUnusedDataFor: 0,
      endpoints: (build) => ({ user: build.query({ queryFn: () => user.promise }) }),
    });
    const User = () => <h1>{useSelector((state) => api.endpoints.user.select(7)(state).data)}</h1>;
    const app = await renderApp({
      config: { ...config, 'users.show': { element: <User /> } },
      before: [api.middleware],
      setUp({ store, routing }) {
        store.replaceReducer(combineReducers({ routing: routing.reducer, api: api.reducer }));
        routing.on(queryLoader(routes.users.show, api.endpoints.user, ({ params }) => params.id));
      },
    });
    const readQueries = () => Object.keys(app.store.getState().api.queries);
    await app.send(pushPath('/users/7'));
    expect(heading()).toBe('home');
    await run(() => user.resolve({ data: 'Ada' }));
    expect([heading(), readQueries()]).toEqual(['Ada', ['user(7)']]);
    await app.go(-1);
    await waitFor(() => expect([heading(), readQueries()]).toEqual(['home', []]));
  });
});

describe("beside a data router's own loader and action", () => {
  test('a refresh that finds a 404 shows the error boundary', async () => {
    const app = await renderRefreshing(renderDataApp);
    await run(() => app.next.reject(notFound()));
    expect(heading()).toBe('error 404');
  });

  test('a kept result waits for that loader, which a refresh does not run', async () => {
    const loader = jest.fn(() => null);
    const options = { config: { ...config, about: { ...config.about, loader } } };
    const app = await renderAbout(renderDataApp, { cache: true }, options);
    await app.send(pushPath('/'));
    const data = deferred();
    loader.mockReturnValue(data.promise);
    await app.go(-1);
    expect([heading(), app.state().pending.path]).toEqual(['home', '/about']);
    await run(() => data.resolve(null));
    expect(heading()).toBe('first');
    await run(() => app.next.resolve('second'));
    expect([heading(), loader.mock.calls.length]).toEqual(['second', 2]);
  });

  test('what an action dispatches to reloadOn shows after the post, which runs once', async () => {
    let saves = 0;
    const action = () => app.dispatch({ type: 'saved', payload: ++saves });
    const app = await renderDataApp({
      at: '/about',
      config: { about: { ...config.about, action } },
      setUp: ({ routing }) =>
        routing.on(routes.about, {
          load: async () => `${saves} saves`,
          cache: { staleTime: 60_000 },
          reloadOn: ({ type }) => type === 'saved',
        }),
    });
    const post = { formMethod: 'post', formData: new URLSearchParams() };
    await run(() => app.router.navigate('/about', post));
    expect([heading(), app.router.state.actionData.about.payload]).toEqual(['1 saves', 1]);
  });

  test("a reload doesn't wait for the dialog of useBlocker", async () => {
    const app = await renderAbout(renderDataApp);
    app.router.getBlocker('app', () => true);
    await app.send(pushPath('/login'));
    await app.send(reloadRouteData());
    await run(() => app.next.resolve('second'));
    expect([heading(), app.state().pending.status]).toEqual(['second', 'blocked']);
    await run(() => app.router.state.blockers.get('app').proceed());
    expect(heading()).toBe('login');
  });

  test("a reload's 404 shows although our blocker's dialog is open", async () => {
    const app = await renderAbout(renderDataApp);
    app.routing.block(() => true);
    await run(() => app.router.navigate('/login'));
    await app.send(reloadRouteData());
    await run(() => app.next.reject(notFound()));
    expect(heading()).toBe('error 404');
  });
});
