// The modules under "recipes/" are the code blocks of docs/recipes.md.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { defineViews, Link, RouteViews, RoutingProvider } from 'redux-named-routes/react';
import { RouteAnnouncer, ScrollRestoration } from 'redux-named-routes/react';
import * as deploy from 'recipes/deploy';
import { routes } from 'recipes/routes';
import * as search from 'recipes/search';
import { routing, store } from 'recipes/store';
import * as tabs from 'recipes/tabs';
import { collectErrors } from '../collectErrors';

collectErrors();
Object.assign(window, { isAdmin: async () => true, searchIssues: async () => [7] });

const issue = defineViews(routes.issues.show, ({ params }) => <h1>All of issue {params.id}</h1>);
const views = [search.views, tabs.views, deploy.views, issue];
routing.start(store);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <Link to={routes.admin} query={{ tab: 2 }} preload>
          Admin
        </Link>
        <RouteViews views={views} error={deploy.ErrorPage} />
        <ScrollRestoration />
        <RouteAnnouncer />
      </RoutingProvider>
    </Provider>
  </StrictMode>,
);
