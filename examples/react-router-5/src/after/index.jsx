import { render } from 'react-dom';
import { Provider } from 'react-redux';
import { StoreRouter } from 'redux-named-routes/react-router-5';
import { App } from '../app/App';
import { routing, store } from './store';

render(
  <Provider store={store}>
    <StoreRouter routing={routing}>
      <App />
    </StoreRouter>
  </Provider>,
  document.getElementById('root'),
);
