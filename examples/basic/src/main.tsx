import { StrictMode, type ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { RoutingProvider } from 'redux-named-routes/react';
import { addHooks } from './hooks';
import { Inspector } from './inspector/Inspector';
import { App } from './shell/App';
import { routing, store } from './store';
import './styles.css';

let removers = addHooks();
routing.start(store);

const root = createRoot(document.getElementById('root')!);

function render(Pages: ComponentType) {
  root.render(
    <StrictMode>
      <Provider store={store}>
        <RoutingProvider routing={routing}>
          <Pages />
          <Inspector />
        </RoutingProvider>
      </Provider>
    </StrictMode>,
  );
}
render(App);

// An edit to a guard or a loader swaps the hooks, and keeps the store.
import.meta.hot?.accept('./hooks', (edited) => {
  if (!edited) return;
  for (const remove of removers) remove();
  removers = edited.addHooks();
});
// The views import the loaders too. An app with Vite's React plugin doesn't need this line.
import.meta.hot?.accept('./shell/App', (edited) => edited && render(edited.App));
