import type { Routing } from 'redux-named-routes';
import { languageLoader, listLoader, missingLoader, outageLoader } from './loaders';

/** Each `on` returns a function that removes its hooks, which a hot reload needs. */
export const addHooks = (routing: Routing) => [
  routing.on(listLoader),
  routing.on(languageLoader),
  routing.on(outageLoader),
  routing.on(missingLoader),
];
