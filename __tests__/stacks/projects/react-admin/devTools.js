// Stands where the browser extension does, with the same instrumentation.
import { instrument } from '@redux-devtools/instrument';
import { compose } from 'redux';

const expose = (createStore) => (reducer, state) => (window.store = createStore(reducer, state));

window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = () => (enhancer) =>
  compose(expose, enhancer, instrument());
