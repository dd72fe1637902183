import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { RoutingProvider } from 'redux-named-routes/react';
import { Inspector } from './inspector/Inspector';
import { App } from './shell/App';
import { routing, store } from './store';
import './styles.css';

routing.start(store);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <App />
        <Inspector />
      </RoutingProvider>
    </Provider>
  </StrictMode>,
);
