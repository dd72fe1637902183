/** @jest-environment ./__tests__/react-router/support/environment.js */
import { cancelNavigation, navigate, pushPath, updateQuery } from 'redux-named-routes';
import { deferred, routes } from '../../support/app';
import { click, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

const takeLogs = forbidConsole();
const METHODS = ['pushState', 'replaceState'];
const chrome = (
  <>
    <RR.Link to="/about">Push</RR.Link>
    <RR.Link to="/about" replace>
      Replace
    </RR.Link>
  </>
);

/** `check` may throw, or return `true` to drop the write in silence. */
function interceptWrites(check) {
  const spies = METHODS.map((name) => {
    const original = History.prototype[name];
    return jest.spyOn(History.prototype, name).mockImplementation(function (state, title, url) {
      if (!check(state, url)) original.call(this, state, title, url);
    });
  });
  return () => spies.forEach((spy) => spy.mockRestore());
}

const throwing = (name) => () => {
  throw new DOMException('Refused', name);
};

// The retries run on an interval, which only the tests advance.
const REAL = ['Date', 'nextTick', 'performance', 'queueMicrotask', 'setImmediate', 'setTimeout'];
beforeEach(() => jest.useFakeTimers({ doNotFake: [...REAL, 'clearImmediate', 'clearTimeout'] }));
afterEach(() => {
  jest.useRealTimers();
  expect(METHODS.filter((name) => Object.hasOwn(window.history, name))).toEqual([]);
});
const retry = () => run(() => jest.advanceTimersByTime(250));

describe.each(['browser', 'hash'])('under a %s router', (kind) => {
  describe.each([
    ['in silence', () => true],
    ['by throwing', throwing('SecurityError')],
  ])('while the browser throttles %s', (_, throttle) => {
    test.each([
      ['Push', 1],
      ['Replace', 0],
    ])('a link’s %s waits for it', async (link, added) => {
      const app = await renderDataApp({ kind, chrome });
      const { length } = window.history;
      const release = interceptWrites(throttle);
      await click(link);
      await retry();
      expect([...app.where(), app.state().pending?.status]).toEqual(['/', '/', 'home', 'loading']);
      release();
      await retry();
      expect(app.where()).toEqual(['/about', '/about', 'about']);
      expect([window.history.length, app.state().pending]).toEqual([length + added, null]);
    });

    test('the newest request wins, and no entry is lost', async () => {
      const app = await renderDataApp({ kind, config: { about: { loader: async () => null } } });
      const release = interceptWrites(throttle);
      await app.send(pushPath('/login'));
      await app.send(pushPath('/about'));
      for (const q of ['a', 'ab']) await app.send(updateQuery({ q }, { replace: true }));
      release();
      await retry();
      expect(app.where()).toEqual(['/about?q=ab', '/about?q=ab', 'about']);
      await app.go(-1);
      expect(app.where()).toEqual(['/', '/', 'home']);
    });

    test('a navigation that is cancelled is never written', async () => {
      const app = await renderDataApp({ kind });
      const { length } = window.history;
      const release = interceptWrites(throttle);
      await app.send(pushPath('/about'));
      await app.send(cancelNavigation());
      release();
      await retry();
      expect([...app.where(), window.history.length]).toEqual(['/', '/', 'home', length]);
    });

    test.each([true, false])('Back takes over, with a guard that answers %s', async (verdict) => {
      const app = await renderDataApp({ kind });
      await app.send(pushPath('/login'));
      app.routing.on(routes.home, { guard: () => verdict });
      const release = interceptWrites(throttle);
      await app.send(pushPath('/about'));
      await app.go(-1);
      release();
      await retry();
      const login = ['/login', '/login', 'login'];
      expect(app.where()).toEqual(verdict ? ['/', '/', 'home'] : login);
      await app.go(1);
      expect(app.where()).toEqual(login);
    });
  });

  describe('a write that can never succeed', () => {
    const refuseAbout = (_, url) => url?.includes('about') && throwing('QuotaExceededError')();

    test.each(['Push', 'Replace'])('is reported once for a link’s %s', async (link) => {
      const app = await renderDataApp({ kind, chrome });
      interceptWrites(refuseAbout);
      await click(link);
      await retry();
      expect([...app.where(), app.state().pending]).toEqual(['/', '/', 'home', null]);
      expect(takeLogs()).toEqual([expect.stringContaining('Pass a smaller state')]);
      await app.send(pushPath('/login'));
      expect(app.where()).toEqual(['/login', '/login', 'login']);
      await app.go(-1);
      expect([app.where(), app.rendered]).toEqual([
        ['/', '/', 'home'],
        ['home', 'login', 'home'],
      ]);
    });

    test('is refused when a loader redirects to it', async () => {
      const config = { login: { loader: async () => RR.redirect('/about') } };
      const app = await renderDataApp({ kind, config });
      interceptWrites(refuseAbout);
      let result;
      await run(() => app.dispatch(navigate('/login')).then((value) => (result = value)));
      expect([result, takeLogs().length]).toEqual([{ outcome: 'refused', path: '/' }, 1]);
      expect(app.where()).toEqual(['/', '/', 'home']);
    });

    test('is reported once when time travel asks for it', async () => {
      const app = await renderDataApp({ kind, devTools: true });
      await app.send(pushPath('/about'));
      const index = app.store.liftedStore.getState().currentStateIndex;
      await app.send(pushPath('/login'));
      interceptWrites(refuseAbout);
      await run(() => app.store.liftedStore.dispatch({ type: 'JUMP_TO_STATE', index }));
      expect(takeLogs()).toEqual([expect.stringContaining('Pass a smaller state')]);
      await app.send(pushPath('/'));
      expect(app.where()).toEqual(['/', '/', 'home']);
    });

    test('leaves the page working when no URL is accepted', async () => {
      let loads = 0;
      const Component = () => <h1>{RR.useLoaderData()}</h1>;
      const config = { home: { Component, loader: () => `load ${++loads}` } };
      const app = await renderDataApp({ kind, config });
      interceptWrites((_, url) => url && throwing('SecurityError')());
      await app.send(pushPath('/about'));
      expect(takeLogs()).toEqual([expect.stringContaining('<base href>')]);
      await run(() => app.router.revalidate());
      expect(app.where()).toEqual(['/', '/', `load ${loads}`]);
    });
  });

  test('a script that wraps pushState while a page loads keeps its wrapper', async () => {
    const data = deferred();
    const app = await renderDataApp({ kind, config: { about: { loader: () => data.promise } } });
    await app.send(pushPath('/about'));
    const inner = window.history.pushState;
    const wrapper = jest.fn((...args) => inner.apply(window.history, args));
    window.history.pushState = wrapper;
    await run(() => data.resolve(null));
    wrapper.mockClear();
    await app.send(pushPath('/login'));
    expect([app.url(), window.history.pushState]).toEqual(['/login', wrapper]);
    expect(wrapper).toHaveBeenCalledTimes(1);
    delete window.history.pushState;
  });
});
