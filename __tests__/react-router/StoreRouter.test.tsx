/** @jest-environment ./__tests__/react-router/support/environment.js */
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createBrowserHistory, createHashHistory, createPath } from 'history';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { configureStore } from '@reduxjs/toolkit';
import {
  createRouting,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
} from 'redux-named-routes';
import { StoreRouter } from 'redux-named-routes/react-router';
import { createApp, deferred, errorOf, routes } from '../support/app';
import { click, heading, run } from './support/dataApp';
import { forbidConsole, RR } from './support/reactRouter';

forbidConsole();
const { Link, NavLink, Navigate, Outlet, Route, Routes } = RR;

function Repo() {
  const navigate = RR.useNavigate();
  const [search, setSearch] = RR.useSearchParams();
  const { pathname, hash, state } = RR.useLocation();
  const seen = { pathname, hash, state, search: `${search}`, type: RR.useNavigationType() };
  return (
    <>
      <output>{JSON.stringify(seen)}</output>
      <NavLink to="issues">Issues</NavLink>
      <NavLink to="/repo/é ü">Accents</NavLink>
      <Link to="issues/4#top" state={{ from: 'repo' }}>
        Four
      </Link>
      <Link to={`${window.location.origin}/app/about`}>Absolute</Link>
      <Link to="/">Home</Link>
      <button onClick={() => setSearch({ q: 'a b' })}>Search</button>
      <button onClick={() => navigate('issues/5', { replace: true })}>Five</button>
      <button onClick={() => navigate(-1)}>Back</button>
      <Outlet />
    </>
  );
}
const Issue = () => (
  <>
    <h1>{JSON.stringify(RR.useParams())}</h1>
    <Link to="..">Up</Link>
  </>
);
const Settings = () =>
  RR.useRoutes([{ path: routes.settings.billing.pathName, element: <h1>billing</h1> }]);

const pages = (
  <Routes>
    <Route path={routes.home.absolutePath} element={<h1>home</h1>} />
    <Route path={routes.about.absolutePath} element={<h1>about</h1>} />
    <Route path={routes.login.absolutePath} element={<h1>login</h1>} />
    <Route path={routes.repo.absolutePath} element={<Repo />}>
      <Route index element={<h1>repo</h1>} />
      <Route path={routes.repo.issues.absolutePath} element={<h1>issues</h1>} />
      <Route path={routes.repo.issue.pathName} element={<Issue />} />
    </Route>
    <Route path="/settings/*" element={<Settings />} />
    <Route path="/old" element={<Navigate to="/about" replace />} />
    <Route path="/unlisted" element={<h1>unlisted</h1>} />
  </Routes>
);

const inStore = ({ store, routing }) => (
  <StrictMode>
    <Provider store={store}>
      <StoreRouter routing={routing} fallback={<h1>fallback</h1>}>
        {pages}
      </StoreRouter>
    </Provider>
  </StrictMode>
);

function renderApp({ setUp, ...options } = {}) {
  const app = createApp({ start: false, ...options });
  setUp?.(app.routing);
  app.start();
  render(inStore(app));
  return Object.assign(app, { send: (action) => run(() => app.dispatch(action)) });
}

describe.each([
  ['BrowserRouter', createBrowserHistory, undefined, '/repo/x'],
  ['BrowserRouter', createBrowserHistory, '/app', '/app/repo/x'],
  ['HashRouter', createHashHistory, '/app', '/#/app/repo/x'],
])('beside %s', (name, createHistory, basename, url) => {
  const steps = [
    'Issues',
    'Issues',
    'Back',
    'Issues',
    'Search',
    'Four',
    'Up',
    'Five',
    'Back',
    'Back',
    'Accents',
    'Back',
    'Home',
  ];

  async function record(createElement) {
    window.history.pushState(null, '', url);
    const { container, unmount } = render(createElement());
    const trail = [];
    for (const step of steps) {
      await click(step);
      trail.push([step, createPath(window.location), container.innerHTML]);
    }
    unmount();
    return trail;
  }

  test(`gives the same URLs and the same markup, with the basename ${basename}`, async () => {
    const Original = RR[name];
    const expected = await record(() => <Original basename={basename}>{pages}</Original>);
    let app;
    const actual = await record(() =>
      inStore((app = createApp({ history: createHistory(), basename }))),
    );
    app.stop();
    // Our hrefs are encoded ahead of the click.
    const decode = (trail) => decodeURI(JSON.stringify(trail));
    expect(JSON.parse(decode(actual))).toEqual(JSON.parse(decode(expected)));
    expect(app.state()).toMatchObject({ path: '/', name: 'home' });
  });
});

test('takes absolutePath and pathName as nested paths, in Routes and useRoutes', async () => {
  const app = renderApp({ at: '/repo/x/issues' });
  expect(heading()).toBe('issues');
  await app.send(pushPath(routes.repo.issue, { name: 'a b', number: '7' }));
  expect(heading()).toBe('{"name":"a b","number":"7"}');
  await app.send(pushPath(routes.settings.billing));
  expect(heading()).toBe('billing');
});

test("commits each of React Router's navigations once, without the basename", async () => {
  const app = renderApp({ at: '/app/repo/x', basename: '/app' });
  await click('Four');
  expect(app.state()).toMatchObject({ name: 'repo.issue', state: { from: 'repo' } });
  await click('Absolute');
  expect(app.commits()).toEqual(['/repo/x', '/repo/x/issues/4#top', '/about']);
});

test('follows Navigate', async () => {
  const app = renderApp();
  await app.send(pushPath('/old'));
  expect([heading(), app.address(), app.history.index]).toEqual(['about', '/about', 1]);
});

test('reads the location from the store alone', async () => {
  const app = renderApp({ devTools: true });
  await app.send(pushPath('/about', null, { avoidRouterUpdate: true }));
  expect([heading(), app.address()]).toEqual(['about', '/']);
  await app.send(pushPath(routes.login));
  await run(() => app.store.liftedStore.dispatch({ type: 'JUMP_TO_STATE', index: 1 }));
  expect([heading(), app.address()]).toEqual(['home', '/']);
});

test('puts a Link through the blockers and the guards', async () => {
  const app = renderApp({ at: '/repo/x' });
  app.routing.block(() => true);
  app.routing.on(routes.repo.issues, { guard: () => replacePath(routes.login) });
  await click('Issues');
  expect([heading(), app.state().pending.status]).toEqual(['repo', 'blocked']);
  await app.send(proceedNavigation());
  expect(app.commits()).toEqual(['/repo/x', '/login']);
});

test('shows the fallback before start, and until the first guard has answered', async () => {
  const verdict = deferred();
  const app = createApp({ at: '/about', start: false });
  app.routing.on(routes.about, { guard: () => verdict.promise });
  render(inStore(app));
  expect(heading()).toBe('fallback');
  await run(app.start);
  expect(heading()).toBe('fallback');
  await run(() => verdict.resolve(true));
  expect(heading()).toBe('about');
});

test.each(['about', 'unlisted'])('never renders /%s as a refused first page', async (name) => {
  const guard = ({ getState }) => !!getState().user;
  const app = renderApp({ at: `/${name}`, setUp: (routing) => routing.on(routes, { guard }) });
  expect(heading()).toBe('fallback');
  await app.send({ type: 'login' });
  await app.send(reloadRouteData());
  expect(heading()).toBe(name);
  await app.send({ type: 'logout' });
  expect(heading()).toBe('fallback');
});

test('renders no page outside the basename', () => {
  renderApp({ at: '/about', basename: '/app' });
  expect(heading()).toBe('fallback');
});

test('finds a slice that is mounted elsewhere', () => {
  const routing = createRouting({
    routes,
    history: createApp({ at: '/repo/x', start: false }).history,
    selectRoutingState: (state) => state.router,
  });
  const store = configureStore({
    reducer: { router: routing.reducer },
    middleware: () => [routing.middleware],
  });
  routing.start(store);
  render(inStore({ store, routing }));
  fireEvent.click(screen.getByText('Issues'));
  expect([heading(), store.getState().router.name]).toEqual(['issues', 'repo.issues']);
});

test('renders nothing again for an action that leaves the location alone', () => {
  const Page = jest.fn(() => void RR.useLocation());
  const app = createApp();
  render(
    <Provider store={app.store}>
      <StoreRouter routing={app.routing}>
        <Page />
      </StoreRouter>
    </Provider>,
  );
  act(() => void app.dispatch({ type: 'login' }));
  expect(Page).toHaveBeenCalledTimes(1);
});

test('renders to a string', () => {
  expect(renderToString(inStore(createApp({ at: '/about' })))).toBe('<h1>about</h1>');
});

test('says what is wrong with its set-up', () => {
  const app = createApp();
  const store = configureStore({ reducer: () => ({}) });
  expect(errorOf(() => renderToString(inStore({ ...app, routing: undefined }))).message).toMatch(
    /createRouting/,
  );
  expect(errorOf(() => renderToString(inStore({ ...app, store }))).code).toBe('SLICE_NOT_FOUND');
});
