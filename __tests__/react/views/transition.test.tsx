/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { fireEvent, screen } from '@testing-library/react';
import { Suspense, useState } from 'react';
import { defineRoutes, goBack, notFound, pushPath } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  Link,
  Outlet,
  RouteAnnouncer,
  RouteViews,
  useNavigate,
  useParam,
  useQueryParam,
  useRouteData,
} from 'redux-named-routes/react';
import { deferred, silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, routes, says } from '../support/render.js';

forbidConsole();

/** Records that suspend their reader until the test lets them arrive. */
function createRecords(...ready) {
  const waiting = {};
  return {
    read(id) {
      if (!ready.includes(id)) throw (waiting[id] ??= deferred()).promise;
      return id;
    },
    arrive: (id) => flush(() => (ready.push(id), waiting[id].resolve())),
  };
}

const Users = () => (
  <>
    users[
    <Outlet />]
  </>
);
const Home = () => <h1>home</h1>;

function show({ ready = [], wrap = (View) => View, List = Home, ...options } = {}) {
  const records = createRecords(...ready);
  const navigates = new Set();
  function User({ params }) {
    navigates.add(useNavigate());
    const id = useParam(routes.users.show, 'id');
    return (
      <h1>
        <Link to="edit">
          {params.id}={records.read(id)}
        </Link>
      </h1>
    );
  }
  const views = defineViews(routes, {
    home: Home,
    login: null,
    usersOld: null,
    users: layout(Users, { index: wrap(List), show: wrap(User), post: null }),
  });
  const ErrorView = ({ error }) => error.message;
  const app = renderApp(
    <>
      <main>
        <RouteViews views={views} fallback="wait" error={ErrorView} transition />
      </main>
      <RouteAnnouncer />
    </>,
    options,
  );
  const announced = () => screen.getByRole('status').textContent;
  const page = () => app.text().slice(0, app.text().length - announced().length);
  return { ...app, records, navigates, announced, page };
}

describe.each([
  ['plain pages', {}],
  ['StrictMode', { strict: true }],
  ['kept pages', { wrap: keepAlive }],
])('with %s', (_, options) => {
  test.each([
    ['a page in a new layout', '/', 'home'],
    ['a sibling', '/users', 'users[home]'],
    ['the same view with other params', '/users/1', 'users[1=1]'],
  ])('the old page stays whole while %s suspends', async (_, at, before) => {
    const app = show({ ...options, at, ready: [1] });
    await app.go('/users/2');
    expect([app.page(), app.state().path]).toEqual([before, '/users/2']);
    await app.records.arrive(2);
    expect(app.page()).toBe('users[2=2]');
  });

  test('a newer navigation takes over from one that is suspended', async () => {
    const app = show({ ...options, at: '/users/1', ready: [1, 3] });
    await app.go('/users/2');
    await app.send(goBack());
    expect(app.page()).toBe('users[1=1]');
    await app.go('/users/2');
    await app.go('/users/3');
    await app.records.arrive(2);
    expect(app.page()).toBe('users[3=3]');
  });

  test('time travel moves the page', async () => {
    const app = show({ ...options, at: '/users/1', ready: [1, 2, 3], devTools: true });
    const { liftedStore } = app.store;
    await app.go('/users/2');
    const second = liftedStore.getState().currentStateIndex;
    await app.go('/users/3');
    await flush(() => liftedStore.dispatch(ActionCreators.jumpToState(second)));
    expect(app.page()).toBe('users[2=2]');
  });
});

test('the old page’s links stay its own, and useNavigate stays one function', async () => {
  const app = show({ at: '/users/1', ready: [1] });
  const href = () => screen.getByRole('link').getAttribute('href');
  await app.go('/users/2');
  expect(href()).toBe('/users/1/edit');
  await app.records.arrive(2);
  expect([href(), app.navigates.size]).toEqual(['/users/2/edit', 1]);
  await flush(() => [...app.navigates][0]('edit'));
  expect(app.state().path).toBe('/users/2/edit');
});

test('focus and the announcement wait for the new page', async () => {
  const app = show();
  await flush();
  await app.go('/users/2');
  expect([app.announced(), document.activeElement]).toEqual(['', document.body]);
  await app.records.arrive(2);
  expect([app.announced(), document.activeElement.textContent]).toEqual(['User', '2=2']);
});

test('the first page shows the fallback inside its layout', () => {
  expect(show({ at: '/users/1' }).page()).toBe('users[wait]');
});

test('a page that suspends after it has arrived shows its own fallback', async () => {
  const more = createRecords(0);
  function List() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(1)}>{more.read(count)}</button>;
  }
  const app = show({ List });
  await app.go('/users');
  await flush(() => fireEvent.click(screen.getByRole('button')));
  expect(app.page()).toBe('users[wait]');
  await more.arrive(1);
  expect(app.page()).toBe('users[1]');
});

test('a page that throws shows the error view', async () => {
  silence('error');
  const List = () => {
    throw new Error('Broken');
  };
  const app = show({ List });
  await app.go('/users');
  expect(app.page()).toBe('users[Broken]');
});

test('a logout takes the old page away at once', async () => {
  const guard = ({ params, from }) => !!from || params.id === 2 || pushPath('/users/2');
  const app = show({
    ready: [1],
    prepare: ({ routing }) => routing.on(routes.users.show, { guard }),
  });
  await app.go('/users/1');
  await app.send({ type: 'logout' });
  expect(app.page()).toBe('users[wait]');
});

test('a change of query is urgent', async () => {
  function List() {
    const [text, setText] = useQueryParam(routes.users.index, 'q');
    return <input value={text} onChange={(event) => setText(event.target.value)} />;
  }
  const app = show({ List });
  await app.go('/users');
  const input = screen.getByRole('textbox');
  // Read inside the event's own task, before any transition could render.
  let shown;
  document.addEventListener('change', () => (shown = input.value), { once: true });
  fireEvent.change(input, { target: { value: 'a' } });
  expect([shown, app.state().path]).toEqual(['a', '/users?q=a']);
});

describe('a layout that stays', () => {
  const repos = defineRoutes({ repo: { code: '/:repo', issues: '/:repo/issues' } });

  function showRepo(load) {
    const records = createRecords('a');
    const Repo = () => (
      <>
        {useRouteData(repos.repo).name}[<Outlet />]
      </>
    );
    const code = ({ params }) => records.read(params.repo);
    const views = defineViews(repos, { repo: layout(Repo, { code, issues: says('issues') }) });
    const app = renderApp(<RouteViews views={views} notFound={says('404')} transition />, {
      routes: repos,
      at: '/a',
      prepare: ({ routing }) => routing.on(repos.repo, { load }),
    });
    return { ...app, records };
  }

  test('changes with its page when the params that its group shares do', async () => {
    const app = showRepo(({ params }) => ({ name: params.repo }));
    await app.go('/b');
    expect(app.text()).toBe('a[a]');
    await app.records.arrive('b');
    expect(app.text()).toBe('b[b]');
  });

  test.each(['/b', '/a/issues?ref=gone'])('never renders without its data, on %s', async (path) => {
    const load = jest.fn(() => Promise.reject(notFound())).mockReturnValueOnce({ name: 'a' });
    const app = showRepo(load);
    await app.go(path);
    expect(app.text()).toBe('404');
  });
});

describe.each([false, true])('with the app’s own Suspense, and StrictMode %s', (strict) => {
  function showAmong(Layout, Around) {
    const records = createRecords();
    const show = ({ params }) => records.read(params.id);
    const users = layout(Layout, { index: null, show, post: null });
    const views = defineViews(routes, { home: says('home'), login: null, usersOld: null, users });
    const ui = (
      <Around records={records}>
        <RouteViews views={views} fallback="wait" transition />
      </Around>
    );
    return { ...renderApp(ui, { strict }), records };
  }

  test('around a new layout’s outlet, the old page stays until the new one is ready', async () => {
    const Layout = () => (
      <Suspense fallback="own">
        <Outlet />
      </Suspense>
    );
    const app = showAmong(Layout, ({ children }) => children);
    await app.go('/users/2');
    expect(app.text()).toBe('home');
    await app.records.arrive(2);
    expect(app.text()).toBe('2');
  });

  test('around the views, the page arrives after something beside it has suspended', async () => {
    const Menu = ({ records }) => useParam(routes.users.show, 'id') && records.read('menu');
    const app = showAmong(Outlet, ({ records, children }) => (
      <Suspense fallback="own">
        <Menu records={records} />
        {children}
      </Suspense>
    ));
    await app.go('/users/2');
    await app.records.arrive('menu');
    await app.records.arrive(2);
    expect(app.text()).toBe('menu2');
  });
});
