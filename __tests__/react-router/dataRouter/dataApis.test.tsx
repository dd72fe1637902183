/** @jest-environment ./__tests__/react-router/support/environment.js */
import { screen } from '@testing-library/react';
import { useSelector } from 'react-redux';
import { pushPath, selectPath } from 'redux-named-routes';
import { deferred, routes } from '../../support/app';
import { click, heading, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

/** A heading of what the hook gives, beside the store's path. */
const showing = (useValue) =>
  function Page() {
    return <h1>{`${useValue()} at ${useSelector(selectPath)}`}</h1>;
  };
const status = () => screen.getByRole('status').textContent;
const readTitle = async ({ request }) => (await request.formData()).get('title');

test('useLoaderData', async () => {
  const loader = ({ params }) => `user ${params.id}`;
  const app = await renderDataApp({
    config: { 'users.show': { loader, Component: showing(RR.useLoaderData) } },
  });
  await app.send(pushPath(routes.users.show, 1));
  expect(heading()).toBe('user 1 at /users/1');
  await app.send(pushPath(routes.users.show, 2));
  expect(heading()).toBe('user 2 at /users/2');
});

test("useRouteLoaderData, by the route's name", async () => {
  const Component = showing(() => RR.useRouteLoaderData(routes.repo.routeName));
  const app = await renderDataApp({
    config: { repo: { loader: ({ params }) => params.name }, 'repo.issues': { Component } },
  });
  await app.send(pushPath(routes.repo.issues, 'redux'));
  expect(heading()).toBe('redux at /repo/redux/issues');
});

test('useMatches', async () => {
  const Component = showing(() => RR.useMatches().map(({ id }) => id));
  const app = await renderDataApp({ config: { 'users.posts.show': { Component } } });
  await app.send(pushPath(routes.users.posts.show, { id: 1, postId: 'x' }));
  expect(heading()).toBe('root,users,users.posts,users.posts.show at /users/1/posts/x');
});

test('useRouteError', async () => {
  const loader = () => Promise.reject(new Error('offline'));
  const ErrorBoundary = showing(() => RR.useRouteError().message);
  const app = await renderDataApp({ config: { about: { loader, ErrorBoundary } } });
  await app.send(pushPath(routes.about));
  expect([heading(), app.state().pending, app.state().error]).toEqual([
    'offline at /about',
    null,
    null,
  ]);
});

test('useActionData, after a Form in an index route', async () => {
  const Result = showing(RR.useActionData);
  const Component = () => (
    <RR.Form method="post">
      <Result />
      <input name="title" defaultValue="draft" />
      <button>Save</button>
    </RR.Form>
  );
  const app = await renderDataApp({
    at: '/repo/x',
    config: { 'repo.index': { action: readTitle, Component } },
  });
  await click('Save');
  expect(heading()).toBe('draft at /repo/x?index');
  expect(app.commits()).toEqual(['/repo/x', '/repo/x?index']);
  expect(app.state().action).toBe(app.router.state.historyAction);
});

test('a GET Form puts its fields in the query', async () => {
  const chrome = (
    <RR.Form action="/users">
      <input name="page" defaultValue="3" />
      <button>Find</button>
    </RR.Form>
  );
  const app = await renderDataApp({ chrome });
  await click('Find');
  expect(app.state()).toMatchObject({ name: 'users.index', query: { page: 3 } });
});

test('useSubmit and useNavigation, through an action that redirects', async () => {
  const [saved, loaded] = [deferred(), deferred()];
  function Chrome() {
    const submit = RR.useSubmit();
    const save = () => submit({ title: 'x' }, { method: 'post', action: '/users/new' });
    return (
      <>
        <output>{RR.useNavigation().state}</output>
        <button onClick={save}>Save</button>
      </>
    );
  }
  const app = await renderDataApp({
    chrome: <Chrome />,
    config: {
      'users.new': { action: () => saved.promise },
      'users.show': { loader: () => loaded.promise },
    },
  });
  const progress = () => [status(), app.state().pending?.path];
  await click('Save');
  expect(progress()).toEqual(['submitting', '/users/new']);
  await run(() => saved.resolve(RR.redirect('/users/9')));
  expect(progress()).toEqual(['loading', '/users/9']);
  await run(() => loaded.resolve(null));
  expect(progress()).toEqual(['idle', undefined]);
  expect(app.commits()).toEqual(['/', '/users/9']);
});

test('an action that redirects to its own page commits once', async () => {
  const chrome = (
    <RR.Form method="post" action="/about">
      <button>Save</button>
    </RR.Form>
  );
  const about = { action: () => RR.redirect('/about'), loader: () => null };
  const app = await renderDataApp({ at: '/about', chrome, config: { about } });
  await click('Save');
  expect(app.commits()).toEqual(['/about', '/about']);
  expect(app.state()).toMatchObject({ action: 'REPLACE', state: null, pending: null });
});

describe('useFetcher', () => {
  function Chrome() {
    const fetcher = RR.useFetcher();
    const submit = () => fetcher.submit({ title: 'saved' }, { method: 'post', action: '/about' });
    return (
      <>
        <output>{fetcher.data}</output>
        <button onClick={() => fetcher.load('/about')}>Load</button>
        <button onClick={submit}>Submit</button>
      </>
    );
  }

  test('loads and submits without a word to the store', async () => {
    const home = { loader: jest.fn(() => null) };
    const about = { loader: () => 'loaded', action: readTitle };
    const app = await renderDataApp({ chrome: <Chrome />, config: { home, about } });
    const count = app.actions.length;
    await click('Load');
    expect(status()).toBe('loaded');
    await click('Submit');
    expect([status(), home.loader.mock.calls.length]).toEqual(['saved', 2]);
    expect([app.actions.length, app.commits()]).toEqual([count, ['/']]);
  });

  test('navigates when its action redirects', async () => {
    const about = { action: () => RR.redirect('/login') };
    const app = await renderDataApp({ chrome: <Chrome />, config: { about } });
    await click('Submit');
    expect([app.commits(), heading()]).toEqual([['/', '/login'], 'login']);
  });

  test('gets its data while a page is held back', async () => {
    const data = deferred();
    const config = {
      about: { loader: () => data.promise },
      'users.new': { loader: () => RR.redirect('/login') },
    };
    const app = await renderDataApp({ chrome: <Chrome />, config });
    app.routing.on(routes.login, { guard: () => deferred().promise });
    await click('Load');
    await app.send(pushPath(routes.users.new));
    await run(() => data.resolve('late'));
    expect([status(), heading()]).toEqual(['late', 'home']);
  });
});

describe('useRevalidator', () => {
  function Chrome() {
    const { revalidate } = RR.useRevalidator();
    return <button onClick={() => revalidate()}>Refresh</button>;
  }

  test('loads again without a word to the store', async () => {
    let visits = 0;
    const home = { loader: () => ++visits, Component: showing(RR.useLoaderData) };
    const app = await renderDataApp({ chrome: <Chrome />, config: { home } });
    const count = app.actions.length;
    await click('Refresh');
    expect([heading(), app.actions.length]).toEqual(['2 at /', count]);
  });

  test('leaves a navigation that is loading to commit once', async () => {
    const data = deferred();
    const app = await renderDataApp({
      chrome: <Chrome />,
      config: { about: { loader: () => data.promise } },
    });
    await app.send(pushPath(routes.about));
    await click('Refresh');
    await run(() => data.resolve(null));
    expect([app.commits(), heading()]).toEqual([['/', '/about'], 'about']);
  });
});

test('a lazy route is pending until its code has come', async () => {
  const code = deferred();
  const app = await renderDataApp({ config: { about: { lazy: () => code.promise } } });
  await app.send(pushPath(routes.about));
  expect(app.state().pending.name).toBe('about');
  await run(() => code.resolve({ loader: () => 'lazy', Component: showing(RR.useLoaderData) }));
  expect(heading()).toBe('lazy at /about');
});

test('Navigate, and a navigate that is relative to its route', async () => {
  function Repo() {
    const navigate = RR.useNavigate();
    return (
      <button onClick={() => navigate('issues/4')}>
        Open
        <RR.Outlet />
      </button>
    );
  }
  const about = { element: <RR.Navigate to="/repo/x/issues" replace /> };
  const app = await renderDataApp({ config: { about, repo: { Component: Repo } } });
  await app.send(pushPath(routes.about));
  await click('Open');
  expect(app.commits()).toEqual(['/', '/about', '/repo/x/issues', '/repo/x/issues/4']);
});

test("an error of the first loader reaches RouterProvider's onError, which version 6 lacks", async () => {
  const onError = jest.fn();
  const home = { loader: () => Promise.reject(new Error('offline')) };
  await renderDataApp({ config: { home }, providerProps: { onError } });
  expect([heading(), onError.mock.calls.length]).toEqual([
    'error offline',
    ROUTER_MAJOR === 6 ? 0 : 1,
  ]);
});
