import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { RouterProvider } from 'react-router/dom';
import { addHooks } from './hooks';
import { router } from './router';
import { routing, store } from './store';
import './style.css';

let removers = addHooks();
routing.start(store);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Provider store={store}>
      <RouterProvider router={router} />
    </Provider>
  </StrictMode>,
);

// An edit to a guard swaps the hooks, and keeps the store.
import.meta.hot?.accept('./hooks', (edited) => {
  if (!edited) return;
  for (const remove of removers) remove();
  removers = edited.addHooks();
});
