import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider, useSelector } from 'react-redux';
import {
  defineViews,
  Link,
  RouteViews,
  RoutingProvider,
  useParams,
} from 'redux-named-routes/react';
import { routes, routing, selectName, store } from './store.js';

const views = defineViews(routes, {
  home: () => h(Link, { to: routes.user, params: { id: 7 } }, 'Open'),
  user: () => `User ${useParams(routes.user).id}: ${useSelector(selectName)}`,
});

createRoot(document.getElementById('root')).render(
  h(Provider, { store }, h(RoutingProvider, { routing }, h(RouteViews, { views }))),
);
