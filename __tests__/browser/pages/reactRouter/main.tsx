// A hash router at `/?hash`, and a browser router otherwise. Tests reach it through `window.app`.
import { configureStore } from '@reduxjs/toolkit';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, createHashRouter, Link, Outlet, RouterProvider } from 'react-router';
import {
  createRouting,
  defineRoutes,
  goBack,
  locationChanged,
  proceedNavigation,
  pushPath,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { dataRouterHistory, toRouteObjects } from 'redux-named-routes/react-router';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = defineRoutes({ home: '/', one: '/one', two: '/two', login: '/login' });
const app = { commits: [], loads: [], verdict: true, isBlocking: false };

function page(name) {
  const loader = () => void app.loads.push(name);
  return { element: <h1>{name}</h1>, loader };
}
const pages = Object.fromEntries(Object.keys(routes).map((name) => [name, page(name)]));
const element = (
  <>
    <Link to="/one">One</Link> <Link to="/two">Two</Link> <a href="#end">End</a>
    <Outlet />
    <p id="end" style={{ marginTop: 3000 }}>
      The foot of the page
    </p>
  </>
);
const create = location.search === '?hash' ? createHashRouter : createBrowserRouter;
const router = create([
  { element, hydrateFallbackElement: <p />, children: toRouteObjects(routes, pages) },
]);

const routing = createRouting({ routes, history: dataRouterHistory(router) });
const record = () => (next) => (action) => {
  if (locationChanged.match(action)) app.commits.push(action.payload.path);
  return next(action);
};
const store = configureStore({
  reducer: (state, action) =>
    action.snapshot ?? { routing: routing.reducer(state?.routing, action) },
  middleware: () => [routing.middleware, record],
});
routing.on(routes.one, { guard: () => app.verdict });
routing.block(({ action }) => app.isBlocking && action !== 'UNLOAD');
routing.start(store);

window.app = Object.assign(app, {
  store,
  goBack,
  proceedNavigation,
  pushPath,
  replacePath,
  updateQuery,
});
createRoot(document.getElementById('root')).render(<RouterProvider router={router} />);
