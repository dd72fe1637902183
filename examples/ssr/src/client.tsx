import { hydrateRoot } from 'react-dom/client';
import { App } from './App';
import { createApp } from './createApp';

// The server's data comes along with its state, so no loader runs a second time.
const preloadedState = JSON.parse(document.getElementById('state')!.textContent);
const app = createApp({ preloadedState });

const root = hydrateRoot(document.getElementById('root')!, <App {...app} />);

// The views import the loaders too. An app with Vite's React plugin doesn't need this line.
import.meta.hot?.accept('./App', (edited) => edited && root.render(<edited.App {...app} />));
