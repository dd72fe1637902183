/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { memo, useState } from 'react';
import { goBack, reloadRouteData, updateQuery } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  lazyView,
  Link,
  Outlet,
  RouteViews,
} from 'redux-named-routes/react';
import { createApp, deferred, errorOf, silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, routes, says } from '../support/render.js';

forbidConsole();

/** A lazy view whose latest import the test settles. */
function split(Component) {
  const imports = [];
  return {
    View: lazyView(() => (imports.push(deferred()), imports.at(-1).promise)),
    imports,
    arrive: () => flush(() => imports.at(-1).resolve({ default: Component })),
    fail: () => flush(() => imports.at(-1).reject(new Error('No chunk'))),
  };
}

function define(show, Layout) {
  const users = { index: says('list'), show, post: null };
  const tree = { home: says('home'), login: null, usersOld: null };
  return defineViews(routes, { ...tree, users: Layout ? layout(Layout, users) : users });
}

function show(views, { hooks, props, ...options } = {}) {
  const ErrorView = ({ error }) => error.message;
  return renderApp(
    <>
      <Link to="/users/1" preload />
      <RouteViews views={views} fallback="wait" error={ErrorView} {...props} />
    </>,
    { prepare: ({ routing }) => hooks && routing.on(routes.users.show, hooks), ...options },
  );
}

const User = ({ params }) => `user ${params.id}`;
const hover = () => flush(() => fireEvent.mouseEnter(screen.getByRole('link')));

test.each([
  ['a push', '/', (app) => app.go('/users/1')],
  ['Back', ['/users/1', '/'], (app) => app.send(goBack())],
])('on %s, the old page stays while code and data load side by side', async (_, at, navigate) => {
  const [page, frame, data] = [split(User), split(Outlet), deferred()];
  const load = jest.fn(() => data.promise);
  const app = show(define(page.View, frame.View), { at, hooks: { load } });
  await navigate(app);
  expect([page.imports.length, frame.imports.length, load.mock.calls.length]).toEqual([1, 1, 1]);

  await flush(data.resolve);
  await page.arrive();
  expect([app.text(), app.state().pending.path]).toEqual(['home', '/users/1']);
  await frame.arrive();
  expect(app.text()).toBe('user 1');
});

test('once the code is there, a navigation is synchronous again', async () => {
  const page = split(User);
  const app = show(define(page.View), { at: '/users/1' });
  expect(app.text()).toBe('wait');
  await page.arrive();
  const sent = app.go('/users/2');
  expect([app.state().path, page.imports.length]).toEqual(['/users/2', 1]);
  await sent;
});

test('the code of a page that a guard refuses is never asked for', async () => {
  const page = split(User);
  const app = show(define(page.View), { hooks: { guard: async () => false } });
  await app.go('/users/1');
  expect(page.imports).toEqual([]);
});

test('the view renders only when its params change', async () => {
  const Page = jest.fn(User);
  const page = split(Page);
  const app = show(define(page.View), { at: '/users/1' });
  await page.arrive();
  await app.send(updateQuery({ x: 1 }));
  expect(Page).toHaveBeenCalledTimes(1);
});

test('a kept page keeps its state', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  const page = split(memo(Counter));
  const app = show(define(keepAlive(page.View)));
  await app.go('/users/1');
  await page.arrive();
  fireEvent.click(screen.getByRole('button'));
  await app.go('/');
  await app.go('/users/1');
  expect(app.text()).toBe('1');
});

describe('before RouteViews is mounted', () => {
  test('the first page waits for the latest definition', async () => {
    const [old, page] = [split(User), split(User)];
    define(old.View);
    define(page.View);
    const app = createApp({ routes, at: '/users/1' });
    expect([old.imports.length, app.state().pending.status]).toEqual([0, 'loading']);
    await page.arrive();
    expect(app.state().name).toBe('users.show');
  });

  test('a definition with no lazy view makes it wait no more', () => {
    define(split(User).View);
    define(User);
    expect(createApp({ routes, at: '/users/1' }).state().name).toBe('users.show');
  });
});

describe('views that are defined after the start', () => {
  function showLate(views, options) {
    define(User);
    const app = renderApp(null, { at: '/users/1', ...options });
    app.view.rerender(<RouteViews views={views} fallback="wait" />);
    return app;
  }

  test('load their layout and page side by side', async () => {
    const [page, frame] = [split(User), split(Outlet)];
    const app = showLate(define(page.View, frame.View));
    expect([app.text(), page.imports.length, frame.imports.length]).toEqual(['wait', 1, 1]);
    await frame.arrive();
    await page.arrive();
    expect(app.text()).toBe('user 1');
  });

  test('load beside a loader that is already running', async () => {
    const [page, data] = [split(User), deferred()];
    const app = showLate(define(page.View), {
      prepare: ({ routing }) => routing.on(routes.users.show, { load: () => data.promise }),
    });
    await page.arrive();
    await flush(data.resolve);
    expect(app.text()).toBe('user 1');
  });
});

describe('preload', () => {
  test('loads the code, so that the click shows the page at once', async () => {
    const page = split(User);
    const app = show(define(page.View));
    await hover();
    await page.arrive();
    fireEvent.click(screen.getByRole('link'));
    expect([app.text(), page.imports.length]).toEqual(['user 1', 1]);
  });

  test.each(['before', 'after'])('that fails %s the click doesn’t spoil it', async (when) => {
    const page = split(User);
    const app = show(define(page.View));
    await hover();
    if (when === 'before') await page.fail();
    await app.go('/users/1');
    if (when === 'after') await page.fail();
    await page.arrive();
    expect([app.text(), page.imports.length]).toEqual(['user 1', 2]);
  });
});

describe('a failure', () => {
  beforeEach(() => silence('error'));

  test.each([
    ['reloadRouteData', (app) => app.send(reloadRouteData())],
    ['the same link', (app) => app.go('/users/1')],
    [
      'coming back',
      async (app) => {
        await app.go('/');
        await app.send(goBack());
      },
    ],
  ])('shows the error view, and %s imports again', async (_, retry) => {
    const page = split(User);
    const app = show(define(page.View));
    await app.go('/users/1');
    await page.fail();
    expect([app.text(), page.imports.length]).toEqual(['No chunk', 1]);
    await retry(app);
    await page.arrive();
    expect(app.text()).toBe('user 1');
  });

  test.each([
    ['a navigation', {}, (app) => app.go('/users/1')],
    ['a preload', {}, hover],
    ['the first page', { at: '/users/1' }, () => flush()],
  ])('in %s reaches onError once', async (_, options, ask) => {
    const onError = jest.fn();
    const Gone = lazyView(() => Promise.reject(new Error('No chunk')));
    const app = show(define(Gone), { onError, ...options });
    await ask(app);
    await app.send({ type: 'login' });
    expect(onError.mock.calls).toEqual([
      [new Error('No chunk'), { path: '/users/1', name: 'users.show' }],
    ]);
  });

  test('reaches onError with no RouteViews, as on a server', async () => {
    const [page, onError] = [split(User), jest.fn()];
    define(page.View);
    createApp({ routes, at: '/users/1', onError });
    await page.fail();
    expect(onError).toHaveBeenCalledTimes(1);
  });

  test('reaches onError once from a view that no route names', async () => {
    const [page, onError] = [split(User), jest.fn()];
    show(define(User), { at: '/nowhere', onError, props: { notFound: page.View } });
    await page.fail();
    expect(onError.mock.calls).toEqual([[new Error('No chunk'), { path: '/nowhere', name: null }]]);
  });

  test('of a view that no route names is tried again too', async () => {
    const page = split(says('404'));
    const app = show(define(User), { at: '/nowhere', props: { notFound: page.View } });
    await page.fail();
    expect(app.text()).toBe('No chunk');
    await app.go('/elsewhere');
    await page.arrive();
    expect(app.text()).toBe('404');
  });

  test('says what is wrong with a module that has no default export', async () => {
    const app = show(define(lazyView(async () => ({ User }))));
    await app.go('/users/1');
    expect(app.text()).toMatch(/but got undefined\. Export the view as the module's default/);
  });

  test('says what is wrong with a promise in place of a function', () => {
    expect(errorOf(() => lazyView(Promise.resolve())).message).toMatch(/Write lazyView\(\(\) =>/);
  });
});
