// Nothing runs until a test calls `start`, so that it can choose the router and the first verdict.
import { configureStore } from '@reduxjs/toolkit';
import { createRoot } from 'react-dom/client';
import * as RR from 'react-router';
import * as lib from 'redux-named-routes';
import { dataRouterHistory, toRouteObjects } from 'redux-named-routes/react-router';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = lib.defineRoutes({
  home: '/',
  one: '/one',
  two: '/two',
  login: '/login',
  settings: lib.route('/settings', { base: 'profile' }, { profile: 'profile' }),
});
const app = { rendered: [], posted: [], verdict: true, isBlocking: false };

function Page({ name }) {
  if (app.rendered.at(-1) !== name) app.rendered.push(name);
  return <h1>{name}</h1>;
}

function Settings() {
  if (!app.rendered.includes('settings')) app.rendered.push('settings');
  return <RR.Outlet />;
}

function Root() {
  const [submit, navigate] = [RR.useSubmit(), RR.useNavigate()];
  function saveAndLeave() {
    submit({ title: 'draft' }, { method: 'post', action: '/settings/profile' });
    navigate('/two');
  }
  return (
    <div style={{ height: 4000 }}>
      <nav style={{ position: 'fixed', top: 0, right: 0 }}>
        <RR.Link to="/one?peek" mask="/two">
          Peek
        </RR.Link>{' '}
        <RR.Link to="/settings" preventScrollReset viewTransition>
          Settings
        </RR.Link>
        <RR.Form method="post" action="/settings">
          <input type="hidden" name="title" value="draft" />
          <button>Save</button>
        </RR.Form>
        <button onClick={saveAndLeave}>Save and leave</button>
      </nav>
      <RR.Outlet />
      <RR.ScrollRestoration />
    </div>
  );
}

function start({ create = 'createBrowserRouter', hydrationData } = {}) {
  const action = async ({ request }) => app.posted.push((await request.formData()).get('title'));
  const loader = Object.assign(() => app.profile ?? null, { hydrate: true });
  const pages = Object.keys(routes).map((name) => [name, { element: <Page name={name} /> }]);
  const children = toRouteObjects(routes, {
    ...Object.fromEntries(pages),
    settings: { Component: Settings, action },
    'settings.profile': {
      element: <Page name="profile" />,
      hydrateFallbackElement: <h1>skeleton</h1>,
      loader,
      action,
    },
  });
  const root = { Component: Root, hydrateFallbackElement: <h1>wait</h1>, children };
  const router = RR[create]([root], { hydrationData });
  const routing = lib.createRouting({ routes, history: dataRouterHistory(router) });
  const store = configureStore({
    reducer: (state, action) =>
      action.snapshot ?? { routing: routing.reducer(state?.routing, action) },
    middleware: (getDefault) =>
      getDefault({ serializableCheck: false, immutableCheck: false }).concat(routing.middleware),
  });
  routing.on(routes.settings, { guard: async () => app.verdict });
  routing.block(({ action }) => app.isBlocking && action !== 'UNLOAD');
  routing.start(store);
  Object.assign(app, { store, send: (action) => void store.dispatch(action) });
  createRoot(document.getElementById('root')).render(<RR.RouterProvider router={router} />);
}

/** The address bar, the store's path, the page, and the path that is pending. */
function read() {
  const { path, pending } = app.store.getState().routing;
  const url = location.hash.slice(1) || location.pathname + location.search;
  return [url, path, document.querySelector('h1')?.textContent, pending?.path ?? null];
}

Object.assign(window, { app, lib, RR, start, read });
// A sandboxed frame can be reached only by messages.
addEventListener('message', ({ data, ports }) => ports[0]?.postMessage(window.eval(data)));
