import { hydrateRoot } from 'react-dom/client';
import { App } from './App';
import { createApp } from './createApp';

// The server's data comes along with its state, so no loader runs a second time.
const preloadedState = JSON.parse(document.getElementById('state')!.textContent);

hydrateRoot(document.getElementById('root')!, <App {...createApp({ preloadedState })} />);
