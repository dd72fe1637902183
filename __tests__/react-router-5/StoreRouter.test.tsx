/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { goBack, LOCATION_CHANGE, push, replace } from 'connected-react-router';
import { createMemoryHistory as createMemoryHistory4 } from 'history-4';
import { StrictMode, useLayoutEffect } from 'react';
import { connect, useDispatch, useSelector } from 'react-redux';
import { Link, Prompt, Redirect, Route, Switch, useHistory, useLocation } from 'react-router-dom';
import { defineRoutes, reloadRouteData, replacePath, translateRoutes } from 'redux-named-routes';
import { toHistory4 } from 'redux-named-routes/react-router-5';
import createSagaMiddleware from 'redux-saga';
import { put, takeEvery } from 'redux-saga/effects';
import { forbidConsole } from '../react-router/support/reactRouter';
import { deferred } from '../support/app';
import { createApp, record, routes } from './support/createApp';
import { inStoreRouter, render, renderApp, settle } from './support/render';

forbidConsole();

/** Renders again whenever `pending` changes, as an app with a progress bar does. */
function Pages({ children }) {
  const pending = useSelector((state) => state.router.pending);
  return (
    <>
      {pending && `${pending.status} `}
      <Link id="login" to="/login" />
      <Switch>
        {children}
        <Redirect from="/people/:id" to="/users/:id" />
        <Route path="/users/:id" render={({ match }) => `user ${match.params.id}`} />
        <Route
          path="/form"
          render={() => (
            <>
              form
              <Prompt message="Leave?" />
            </>
          )}
        />
        <Route render={({ location }) => location.pathname} />
      </Switch>
    </>
  );
}

describe('guards and loaders', () => {
  test('the fallback shows until the first page has passed', async () => {
    const app = createApp({ at: '/admin', start: false });
    const verdict = deferred();
    app.routing.on(routes.admin, { guard: () => verdict.promise });
    const page = await renderApp(app, <Pages />);
    expect(page.text()).toBe('fallback');
    app.start();
    await settle();
    expect(page.text()).toBe('fallback');
    verdict.resolve(true);
    await settle();
    expect(page.text()).toBe('/admin');
  });

  test('a page that is refused is never rendered, and one that is withdrawn goes', async () => {
    const app = createApp({ at: '/admin', start: false });
    let isAdmin = false;
    app.routing.on(routes.admin, { guard: async () => isAdmin });
    app.start();
    const admin = jest.fn(() => 'admin');
    const page = await renderApp(app, <Route path="/admin" render={admin} />);
    expect([page.text(), admin.mock.calls]).toEqual(['fallback', []]);

    for (const expected of ['admin', 'fallback']) {
      isAdmin = !isAdmin;
      app.dispatch(reloadRouteData());
      await settle();
      expect(page.text()).toBe(expected);
    }
  });

  test("a page renders once, and never with another page's state", async () => {
    const app = createApp();
    for (const route of [routes.user, routes.login]) app.routing.on(route, { load: async () => 1 });
    const renders = [];
    const show = (path, location) => (renders.push(`${location.pathname} ${path}`), null);
    const Hooked = () =>
      show(
        useSelector((state) => state.router.path),
        useLocation(),
      );
    const Connected = connect((state) => ({ path: state.router.path }))((props) =>
      show(props.path, props.location),
    );
    await renderApp(
      app,
      <>
        <Route path="/users/:id" component={Hooked} />
        <Route path="/login" component={Connected} />
      </>,
    );
    for (const path of ['/users/1', '/users/2', '/login', '/users/3']) {
      app.dispatch(push(path));
      await settle();
    }
    expect(renders).toEqual([
      '/users/1 /users/1',
      '/users/2 /users/2',
      '/login /login',
      '/users/3 /users/3',
    ]);
  });
});

describe('Redirect', () => {
  test.each([
    ['', (element) => element],
    [' in strict mode', (element) => <StrictMode>{element}</StrictMode>],
  ])('on the first render%s runs a slow loader once', async (_name, wrap) => {
    const app = createApp({ at: '/people/7' });
    const user = deferred();
    const load = jest.fn(() => user.promise);
    app.routing.on(routes.user, { load });
    const page = await render(wrap(inStoreRouter(app, <Pages />)));
    expect(page.text()).toBe('loading ');
    user.resolve('Ada');
    await settle();
    expect([page.text(), app.address(), app.native.index]).toEqual(['user 7', '/users/7', 0]);
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('to a page that an async guard refuses does not ask for ever', async () => {
    const app = createApp({ at: '/people/7' });
    // The limit only keeps a failure from hanging.
    const guard = jest.fn(async () => guard.mock.calls.length > 20);
    app.routing.on(routes.user, { guard });
    await renderApp(app, <Pages />);
    expect([guard.mock.calls.length, app.state().path]).toEqual([1, '/people/7']);
  });

  test('that is still loading gives way to a click', async () => {
    const app = createApp({ at: '/people/7' });
    app.routing.on(routes.user, { load: () => deferred().promise });
    app.routing.on(routes.login, { load: async () => null });
    const page = await renderApp(app, <Pages />);
    await page.click('#login');
    expect(page.text()).toBe('/login');
  });

  test('runs again on the next visit', async () => {
    const app = createApp();
    const page = await renderApp(app, <Pages />);
    for (let visit = 1; visit <= 2; visit++) {
      app.dispatch(push('/people/7'));
      await settle();
      expect([page.text(), app.native.index]).toEqual(['user 7', visit]);
    }
  });

  test('carries the location in its state, as a PrivateRoute does', async () => {
    const app = createApp({ at: '/admin?tab=1' });
    app.routing.on(routes.login, { guard: async () => true });
    const toLogin = ({ location }) => (
      <Redirect to={{ pathname: '/login', state: { from: location } }} />
    );
    await renderApp(
      app,
      <Pages>
        <Route path="/admin" render={toLogin} />
      </Pages>,
    );
    expect(app.address()).toBe('/login');
    const history = toHistory4(app.routing);
    app.routing.on(routes.admin, { guard: () => replacePath('/users/1') });
    expect(history.location.state.from).toMatchObject({ pathname: '/admin', search: '?tab=1' });
    history.replace(history.location.state.from);
    expect(app.address()).toBe('/users/1');
  });
});

describe('Prompt', () => {
  function ReplaceOnMount() {
    const dispatch = useDispatch();
    useLayoutEffect(() => void dispatch(replace('/wizard/1')), [dispatch]);
    return null;
  }

  test('asks once before a slow page, which then waits with the form showing', async () => {
    const app = createApp({ at: '/form' });
    const user = deferred();
    app.routing.on(routes.user, { guard: async () => true, load: () => user.promise });
    const getUserConfirmation = jest.fn((_message, callback) => callback(true));
    const page = await renderApp(app, <Pages />, { getUserConfirmation });
    app.dispatch(push('/member/1'));
    await settle();
    expect(page.text()).toBe('loading form');
    user.resolve('Ada');
    await settle();
    expect([page.text(), getUserConfirmation.mock.calls.length]).toEqual(['user 1', 1]);
  });

  test("holds Back for a dialog, with the address bar on the form's entry", async () => {
    const app = createApp({ at: ['/users/1', '/form'] });
    app.routing.on(routes.user, { load: async () => 'Ada' });
    let answer;
    const getUserConfirmation = (_message, callback) => (answer = callback);
    const page = await renderApp(app, <Pages />, { getUserConfirmation });
    for (const [isYes, text, index] of [
      [false, 'form', 1],
      [true, 'user 1', 0],
    ]) {
      app.dispatch(goBack());
      await settle();
      expect([page.text(), app.address()]).toEqual(['blocked form', '/form']);
      answer(isYes);
      await settle();
      expect([page.text(), app.native.index]).toEqual([text, index]);
    }
  });

  test('does not hold the Redirect of the page that it let the user reach', async () => {
    const app = createApp({ at: '/form' });
    const getUserConfirmation = jest.fn((_message, callback) => callback(true));
    const page = await renderApp(app, <Pages />, { getUserConfirmation });
    app.dispatch(push('/people/7'));
    await settle();
    expect([page.text(), getUserConfirmation.mock.calls.length]).toEqual(['user 7', 1]);
  });

  test.each([
    ['a Redirect', () => <Redirect to="/wizard/1" />],
    ['an action', ReplaceOnMount],
  ])('is not asked about %s that came before it on its own page', async (_name, FirstStep) => {
    const app = createApp();
    const getUserConfirmation = jest.fn((_message, callback) => callback(false));
    const wizard = (
      <Route path="/wizard">
        <Route exact path="/wizard" component={FirstStep} />
        <Prompt message="Leave?" />
      </Route>
    );
    await renderApp(app, wizard, { getUserConfirmation });
    for (const [path, questions] of [
      ['/wizard', 0],
      ['/login', 1],
    ]) {
      app.dispatch(push(path));
      await settle();
      expect(getUserConfirmation).toHaveBeenCalledTimes(questions);
      expect(app.address()).toBe('/wizard/1');
    }
  });

  test('uses the newest getUserConfirmation, on the same history', async () => {
    const app = createApp({ at: '/form' });
    const histories = new Set();
    const Spy = () => (histories.add(useHistory()), null);
    const withAnswer = (isYes) =>
      inStoreRouter(
        app,
        <>
          <Spy />
          <Pages />
        </>,
        { getUserConfirmation: (_message, callback) => callback(isYes) },
      );
    const page = await render(withAnswer(false));
    await page.click('#login');
    expect(page.text()).toBe('form');
    await page.update(withAnswer(true));
    await page.click('#login');
    expect([page.text(), histories.size]).toEqual(['/login', 1]);
  });
});

test('with a rewrite, routes match the path in the store and links show the translation', async () => {
  const routes = defineRoutes({ user: '/:lang/users/:id' });
  const rewrite = translateRoutes(routes, { de: { users: 'benutzer' } });
  const app = createApp({ at: '/app/de/benutzer/1', basename: '/app', routes, rewrite });
  const User = ({ match }) => <Link to="zoë">{match.url}</Link>;
  const page = await renderApp(app, <Route path="/:lang/users/:id" component={User} />);
  const translated = '/app/de/benutzer/zo%C3%AB';
  expect([page.text(), page.find('a').getAttribute('href')]).toEqual(['/de/users/1', translated]);
  await page.click('a');
  expect([page.text(), app.address()]).toEqual(['/de/users/zoë', translated]);
});

test("it runs on the app's own history 4, which may still be called directly", async () => {
  const app = createApp({ native: createMemoryHistory4() });
  const page = await renderApp(app, <Pages />);
  app.native.push('/people/zoë');
  await settle();
  expect([page.text(), app.native.length]).toEqual(['user zoë', 2]);
  app.native.goBack();
  await settle();
  expect(page.text()).toBe('/');
});

test('time travel shows each page, and asks no Prompt', async () => {
  const app = createApp({ devTools: true });
  const getUserConfirmation = jest.fn();
  const page = await renderApp(app, <Pages />, { getUserConfirmation });
  app.dispatch(push('/users/1'));
  app.dispatch(push('/form'));
  const seen = [];
  for (const index of [3, 2, 0, 1, 3]) {
    app.store.liftedStore.dispatch(ActionCreators.jumpToState(index));
    await settle();
    seen.push(`${page.text()} at ${app.address()}`);
  }
  expect(seen).toEqual([
    'form at /form',
    'user 1 at /users/1',
    'fallback at /',
    '/ at /',
    'form at /form',
  ]);
  expect(getUserConfirmation).not.toHaveBeenCalled();
});

test('time travel can rest on a page that only redirects', async () => {
  const app = createApp({ devTools: true });
  const page = await renderApp(app, <Pages />);
  app.dispatch(push('/people/7'));
  await settle();
  const seen = [];
  for (const index of [2, 1, 2, 3]) {
    app.store.liftedStore.dispatch(ActionCreators.jumpToState(index));
    await settle();
    seen.push(app.address());
  }
  expect([page.text(), seen]).toEqual(['user 7', ['/people/7', '/', '/people/7', '/users/7']]);
  expect(app.store.liftedStore.getState().stagedActionIds).toHaveLength(4);
});

test("sagas move it with connected-react-router's actions and with an imported history", async () => {
  const sagas = createSagaMiddleware();
  const app = createApp({ middleware: [sagas], start: false });
  const history = toHistory4(app.routing);
  const heard = record(history);
  sagas.run(function* () {
    yield takeEvery('saved', function* () {
      yield put(push({ pathname: '/admin', state: { isSaved: true } }));
    });
    yield takeEvery(LOCATION_CHANGE, ({ payload }) => {
      if (payload.location.state?.isSaved) history.replace('/people/zoë');
    });
  });
  app.start();
  const page = await renderApp(app, <Pages />);
  app.dispatch({ type: 'saved' });
  await settle();
  expect(page.text()).toBe('user zoë');
  expect(heard).toEqual(['PUSH /admin', 'REPLACE /people/zoë', 'REPLACE /users/zoë']);
});
