// Links that preload. `loads` lists each call of the loader, which a test answers itself.
import { configureStore } from '@reduxjs/toolkit';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createRouting, defineRoutes } from 'redux-named-routes';
import { Link, RoutingProvider, useRouteData } from 'redux-named-routes/react';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = defineRoutes({ list: '/:mode', item: '/items/:id' });
const routing = createRouting({ routes });
const store = configureStore({
  reducer: { routing: routing.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});

const loads = (window.loads = []);
routing.on(routes.item, {
  load: ({ to }) => new Promise((answer) => loads.push({ id: Number(to.params.id), answer })),
});

const mode = location.pathname.slice(1);
const Data = () => <output>{useRouteData(routes.item)}</output>;

routing.start(store);
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <Data />
        {Array.from({ length: 30 }, (_, id) => (
          <Link
            key={id}
            to={routes.item}
            params={id}
            preload={mode}
            style={{ display: 'block', width: 200, height: 100 }}
          >
            Item {id}
          </Link>
        ))}
      </RoutingProvider>
    </Provider>
  </StrictMode>,
);
