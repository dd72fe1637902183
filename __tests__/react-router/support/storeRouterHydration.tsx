// The rule of hydration, for either StoreRouter: hydrate what the server rendered, then move on.
import { TextEncoder } from 'node:util';
import { createMemoryHistory } from 'history';
import { lazy, Suspense } from 'react';
import { Provider } from 'react-redux';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import { createRouting } from 'redux-named-routes';
import { deferred, routes, silence, tick } from '../../support/app';

const roots = [];
afterEach(() => roots.splice(0).forEach((root) => root.unmount()));

async function settle() {
  for (let turn = 0; turn < 8; turn++) await tick();
}

function startApp(at, guard, preloadedState) {
  const routing = createRouting({ routes, history: createMemoryHistory({ initialEntries: [at] }) });
  const reducer = combineReducers({ routing: routing.reducer });
  const store = createStore(reducer, preloadedState, applyMiddleware(routing.middleware));
  if (guard) routing.on(routes, { guard });
  routing.start(store);
  return { routing, store };
}

/** `useLocation` is React Router's. */
export function testHydration(StoreRouter, useLocation) {
  function Page() {
    const { pathname, search, hash } = useLocation();
    return <h1>{pathname + search + hash}</h1>;
  }
  const toUi = (app, View, serverState) => (
    <Provider store={app.store} serverState={serverState}>
      <StoreRouter routing={app.routing} fallback="fallback">
        <Suspense fallback="suspended">
          <View />
        </Suspense>
      </StoreRouter>
    </Provider>
  );

  /** Starts a browser's store at `at`, from the state of a server's at `served`. */
  function startClient(served, at, guard) {
    const server = startApp(served);
    const state = JSON.parse(JSON.stringify(server.store.getState()));
    return {
      server,
      state,
      app: startApp(at, guard, state),
      container: document.createElement('div'),
    };
  }

  async function hydrate(served, at, { guard, View = Page, hasServerState } = {}) {
    globalThis.TextEncoder ??= TextEncoder;
    const { server, state, app, container } = startClient(served, at, guard);
    // React warns of layout effects and of two renderers, as it would on no real server.
    const logged = silence('error');
    container.innerHTML = jest.requireActual('react-dom/server').renderToString(toUi(server, Page));
    logged.mockClear();
    const heading = container.querySelector('h1');
    const onRecoverableError = jest.fn();
    const { hydrateRoot } = jest.requireActual('react-dom/client');
    const ui = toUi(app, View, hasServerState && state);
    roots.push(hydrateRoot(container, ui, { onRecoverableError }));
    await settle();
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(logged.mock.calls.filter(([text]) => /hydrat|did not match/i.test(text))).toEqual([]);
    return { container, read: () => container.contains(heading) && heading.textContent };
  }

  describe('the server’s page', () => {
    const served = '/users/1';

    test.each(['', '#part', '?utm_source=x', '/'])(
      'is hydrated with "%s" added, and stays up until it has moved there',
      async (end) => {
        const at = served + end;
        expect((await hydrate(served, at)).read()).toBe(at);

        const verdict = deferred();
        const { read } = await hydrate(served, at, { guard: () => verdict.promise });
        expect(read()).toBe(served);
        verdict.resolve(true);
        await settle();
        expect(read()).toBe(at);
      },
    );

    test.each([
      ['a guard refuses', `${served}?utm_source=x`, () => false],
      ['a guard refuses slowly', `${served}/`, async () => false],
      ['the address is another page’s', '/users/2', () => deferred().promise],
    ])('is hydrated and then taken away if %s', async (_, at, guard) => {
      expect((await hydrate(served, at, { guard })).container.textContent).toBe('fallback');
    });
  });

  test('a page that the registry lacks is hydrated too', async () => {
    expect((await hydrate('/unlisted', '/unlisted?a=1#part')).read()).toBe('/unlisted?a=1#part');
  });

  test('a lazy page keeps the server’s HTML until its code has come', async () => {
    const code = deferred();
    const { read } = await hydrate('/about', '/about#part', { View: lazy(() => code.promise) });
    expect(read()).toBe('/about');
    code.resolve({ default: Page });
    await settle();
    expect(read()).toBe('/about#part');
  });

  test('and does so under Provider’s serverState', async () => {
    const code = deferred();
    const View = lazy(() => code.promise);
    const { read } = await hydrate('/about', '/about', { View, hasServerState: true });
    code.resolve({ default: Page });
    await settle();
    expect(read()).toBe('/about');
  });

  test('a stored page that is not being hydrated never renders', async () => {
    const { app, container } = startClient('/users/1', '/about');
    const seen = new Set();
    const View = () => void seen.add(useLocation().pathname);
    roots.push(jest.requireActual('react-dom/client').createRoot(container));
    roots.at(-1).render(toUi(app, View));
    await settle();
    expect([...seen]).toEqual(['/about']);
  });
}
