/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { lazy } from 'react';
import { goBack, goForward, replacePath, updateQuery } from 'redux-named-routes';
import { defineViews, RouteViews, ScrollRestoration } from 'redux-named-routes/react';
import { deferred, silence } from '../../support/app.js';
import stored from '../fixtures/scroll-v1.json';
import { ANCHOR_AT, fakeScrolling, scrollDown } from '../support/fakeScrolling.js';
import { flush, forbidConsole, renderApp, routes } from '../support/render.js';

const STORAGE_KEY = 'redux-named-routes/scroll';

forbidConsole();
fakeScrolling();

const readStorage = () => JSON.parse(sessionStorage.getItem(STORAGE_KEY));
const Page = () => <p id="né" />;

async function show({ login = Page, transition = false, ...options } = {}) {
  const users = { index: Page, show: Page, post: Page };
  const views = defineViews(routes, { home: Page, login, usersOld: null, users });
  const app = renderApp(
    <>
      <ScrollRestoration />
      <RouteViews views={views} transition={transition} />
    </>,
    { at: '/users', strict: true, ...options },
  );
  await flush();
  return app;
}

test('goes to the top on a push, and to the saved place on Back and Forward', async () => {
  const app = await show();
  scrollDown(300);
  await app.go('/users/1');
  expect(scrollY).toBe(0);
  scrollDown(50);
  await app.send(goBack());
  expect(scrollY).toBe(300);
  await app.send(goForward());
  expect(scrollY).toBe(50);
});

test.each([
  ['updateQuery', updateQuery({ page: 2 })],
  ['updateQuery that replaces', updateQuery({ page: 2 }, { replace: true })],
  ['updateQuery that changes nothing', updateQuery({})],
  ['a replace on the same page', replacePath('/users?page=2')],
])('stays put on %s, whatever the hash', async (_, action) => {
  const app = await show({ at: '/users#né' });
  expect(scrollY).toBe(ANCHOR_AT);
  scrollDown(300);
  await app.send(action);
  expect(scrollY).toBe(300);
});

test.each([
  ['/users?page=2', 0],
  ['/users#né', ANCHOR_AT],
  ['/users/1#né', ANCHOR_AT],
  ['/users/1#"]%', 0],
])('a push to %s scrolls to %d', async (path, top) => {
  const app = await show();
  scrollDown(300);
  await app.go(path);
  expect(scrollY).toBe(top);
});

test('leaves the first page where the user has scrolled it', async () => {
  scrollDown(300);
  await show();
  expect(scrollY).toBe(300);
});

test('waits for a lazy view', async () => {
  const code = deferred();
  const app = await show({ login: lazy(() => code.promise) });
  scrollDown(300);
  await app.go('/login#né');
  await flush(() => code.resolve({ default: Page }));
  expect(scrollY).toBe(ANCHOR_AT);
});

test('goes on saving a page that time travel returns to during a transition', async () => {
  const login = lazy(() => deferred().promise);
  const app = await show({ login, transition: true, devTools: true });
  const { liftedStore } = app.store;
  const first = liftedStore.getState().currentStateIndex;
  scrollDown(300);
  await app.go('/login');
  await flush(() => liftedStore.dispatch(ActionCreators.jumpToState(first)));
  scrollDown(800);
  await app.go('/');
  await app.send(goBack());
  expect([app.state().path, scrollY]).toEqual(['/users', 800]);
});

test('takes over from the browser only while it is mounted', async () => {
  const app = await show();
  expect(history.scrollRestoration).toBe('manual');
  app.view.unmount();
  expect(history.scrollRestoration).toBe('auto');
});

describe('with a target', () => {
  const showPane = (target, at) =>
    renderApp(
      <main id="content">
        <ScrollRestoration target={target} />
      </main>,
      { at },
    );

  beforeEach(() => {
    Element.prototype.scrollTo = function ({ top }) {
      this.scrollTop = top;
    };
  });

  test.each([
    ['/login#content', 0],
    ['#content', 300],
  ])('%s, whose hash names the pane itself, leaves it at %d', async (path, top) => {
    const app = showPane('main', '/users');
    await flush();
    const pane = document.querySelector('main');
    pane.scrollTop = 300;
    await app.go(path);
    expect(pane.scrollTop).toBe(top);
  });

  test('keeps the pane’s positions beside the window’s, which stay as they were', async () => {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    const app = showPane('main', { pathname: '/users', key: 'k3v9x2ab' });
    await flush();
    const pane = document.querySelector('main');
    expect([pane.scrollTop, scrollY]).toEqual([0, 0]);
    pane.scrollTop = 300;
    await app.go('/login');
    expect([pane.scrollTop, readStorage()]).toEqual([0, stored]);
    expect(JSON.parse(sessionStorage.getItem(`${STORAGE_KEY}:main`))).toEqual({
      version: 1,
      positions: [['k3v9x2ab', 0, 300]],
    });
  });

  test.each([['main['], [''], [null], [document.body]])('%p is refused with the fix', (target) => {
    silence('error');
    expect(() => showPane(target, '/')).toThrow('Pass a selector');
  });
});

describe('the stored format', () => {
  const keyed = { pathname: '/users', key: 'k3v9x2ab' };
  const unkeyed = { pathname: '/users', search: '?page=2', key: 'default' };

  test.each([
    [keyed, [0, 640]],
    [unkeyed, [12, 1800]],
    [{ ...unkeyed, search: '' }, [0, 0]],
  ])('version 1 is read for %j', async (at, position) => {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    await show({ at });
    expect([scrollX, scrollY]).toEqual(position);
  });

  test('version 1 is written, on leaving a page and on leaving the document', async () => {
    const app = await show({ at: [unkeyed, keyed] });
    scrollDown(640.2);
    await app.send(goBack());
    window.scrollTo({ left: 12, top: 1800 });
    dispatchEvent(new Event('pagehide'));
    expect(readStorage()).toEqual(stored);
  });

  test('holds the newest 100 entries', async () => {
    const app = await show({ isChecked: false });
    for (let id = 1; id <= 105; id++) {
      scrollDown(id);
      await app.go(routes.users.show, id);
    }
    const tops = readStorage().positions.map(([, , top]) => top);
    expect([tops.length, tops[0], tops.at(-1)]).toEqual([100, 6, 105]);
  });

  async function expectBackToWork() {
    const app = await show({ at: keyed });
    expect(scrollY).toBe(0);
    scrollDown(300);
    await app.go('/');
    await app.send(goBack());
    expect(scrollY).toBe(300);
  }

  test.each([
    '{"version":1,"posi',
    'null',
    '{"version":1,"positions":{}}',
    '{"version":1,"positions":[null,["k3v9x2ab","a",5],["k3v9x2ab",5]]}',
    '{"version":2,"positions":[["k3v9x2ab",0,640]]}',
  ])('%s is ignored', async (text) => {
    sessionStorage.setItem(STORAGE_KEY, text);
    await expectBackToWork();
  });

  const refuse = () => {
    throw new DOMException('Refused');
  };

  test('memory stands in for storage that is unavailable', async () => {
    jest.spyOn(window, 'sessionStorage', 'get').mockImplementation(refuse);
    await expectBackToWork();
  });

  test('memory stands in for storage that is full', async () => {
    sessionStorage.setItem(STORAGE_KEY, '{"version":1,"positions":[]}');
    jest.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse);
    await expectBackToWork();
  });
});
