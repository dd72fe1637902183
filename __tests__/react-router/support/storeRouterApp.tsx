import { render } from '@testing-library/react';
import { Provider } from 'react-redux';
import { StoreRouter, toRouteObjects } from 'redux-named-routes/react-router';
import { createApp, routes } from '../../support/app';
import { renderDataApp, run } from './dataApp';
import { RR } from './reactRouter';

/** As `renderDataApp`, under a `StoreRouter`. Only the routes in `config` render anything. */
export async function renderStoreRouterApp({ config, setUp = () => {}, ...options }) {
  const app = createApp({ start: false, ...options });
  const objects = toRouteObjects(routes, config);
  const Pages = () => RR.useRoutes(objects);
  setUp(app);
  app.start();
  await run(() =>
    render(
      <Provider store={app.store}>
        <StoreRouter routing={app.routing}>
          <Pages />
        </StoreRouter>
      </Provider>,
    ),
  );
  return Object.assign(app, {
    send: (action) => run(() => app.dispatch(action)),
    go: (delta) => run(() => app.history.go(delta)),
    url: app.address,
  });
}

export const ROUTERS = [
  ['a data router', renderDataApp],
  ['StoreRouter', renderStoreRouterApp],
];
