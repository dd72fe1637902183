import { hydrateRoot } from 'react-dom/client';
import { App } from './App';
import { createApp } from './createApp';
import { addHooks } from './hooks';

// The server's data comes along with its state, so no loader runs a second time.
const preloadedState = JSON.parse(document.getElementById('state')!.textContent);
const app = createApp({ preloadedState });
let removers = addHooks(app.routing);
app.routing.start(app.store);

const root = hydrateRoot(document.getElementById('root')!, <App {...app} />);

// An edit to a loader swaps the hooks, and keeps the store.
import.meta.hot?.accept('./hooks', (edited) => {
  if (!edited) return;
  for (const remove of removers) remove();
  removers = edited.addHooks(app.routing);
});
// The views import the loaders too. An app with Vite's React plugin doesn't need this line.
import.meta.hot?.accept('./App', (edited) => edited && root.render(<edited.App {...app} />));
